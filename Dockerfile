FROM python:3.12-slim AS build
COPY . /source
RUN python -m venv /opt/poconf-db && /opt/poconf-db/bin/pip install --no-cache-dir /source

FROM python:3.12-slim
COPY --from=build /opt/poconf-db /opt/poconf-db
RUN useradd --create-home --uid 1000 poconf
ENV PATH=/opt/poconf-db/bin:$PATH NUMBA_CACHE_DIR=/home/poconf/kernels
USER poconf
WORKDIR /home/poconf
# The exact kernels are compiled now, for every container on this kind of processor.
RUN python -c "from poconf_db.engine.solver import warm_up; warm_up()"
ENTRYPOINT ["poconf-db"]
CMD ["worker"]
