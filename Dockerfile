FROM python:3.13-slim AS build
COPY . /source
RUN python -m venv /opt/jeeves && /opt/jeeves/bin/pip install --no-cache-dir '/source[postgres,ldap]'

FROM python:3.13-slim
COPY --from=build /opt/jeeves /opt/jeeves
RUN useradd --system --user-group --uid 990 --home-dir /var/lib/jeeves jeeves \
    && install -d -o jeeves -g jeeves -m 750 /var/lib/jeeves
ENV PATH=/opt/jeeves/bin:$PATH JEEVES_HOME=/var/lib/jeeves
USER jeeves
WORKDIR /var/lib/jeeves
VOLUME /var/lib/jeeves
EXPOSE 8080
HEALTHCHECK CMD ["python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:8080/health')"]
ENTRYPOINT ["jeeves"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8080"]
