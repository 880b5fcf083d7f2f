"""Solvers that misbehave, for any test to put in place of a real one.

`install(monkeypatch, tmp_path, z3=CRASHES)` leaves exactly the named solvers installed. Each is
the body of a `solve(query)` that runs in a real worker, or `REAL`.
"""

from textwrap import indent

from searcher.backends.registry import BACKENDS, Backend

REAL = None
CRASHES = "os.kill(os.getpid(), signal.SIGSEGV)"
EXITS = "os._exit(0)"
RAISES = "raise RuntimeError('out of order')"
HANGS = "signal.signal(signal.SIGTERM, signal.SIG_IGN); sum(itertools.repeat(0))"
EATS_MEMORY = "return [bytes(1 << 28) for _ in range(32)] and {'status': 'unsat'}"
BABBLES = "print('unsat', flush=True); return ['unsat']"
GIVES_UP = "return {'status': 'unknown', 'reason': 'too hard'}"
SAYS_UNSAT = "return {'status': 'unsat'}"
NO_MODEL = "return {'status': 'sat'}"
WRONG_MODEL = "return {'status': 'sat', 'model': dict.fromkeys(query['variables'], '7')}"


def write_solver(path, body):
    path.write_text(f"import itertools, os, signal\ndef solve(query):\n{indent(body, '    ')}\n")
    return path


def install(monkeypatch, folder, **bodies):
    for name, real in list(BACKENDS.items()):
        if name not in bodies:
            monkeypatch.setitem(BACKENDS, name, Backend(name, real.source, package="not_installed"))
        elif bodies[name] is not REAL:
            source = write_solver(folder / f"{name}_{abs(hash(bodies[name]))}.py", bodies[name])
            monkeypatch.setitem(BACKENDS, name, Backend(name, source, delay=real.delay / 10))
