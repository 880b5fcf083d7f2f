"""SMT solvers behind one interface, in killable workers."""
