"""Many questions at once: on local processes or a cluster, saved so that a run can resume."""
