"""The learned estimator. It needs numpy alone, so that planning does not wait for numba."""
