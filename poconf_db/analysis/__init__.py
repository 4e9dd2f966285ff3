"""Plans, jobs and workers: joins the store, the estimators, the models and the engine."""
