# Untested: see docs/installing.md.
FROM ubuntu:24.04

RUN apt-get update \
  && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
    ca-certificates dotnet-sdk-10.0 git jupyter-nbconvert jupyter-notebook npm \
  && rm -rf /var/lib/apt/lists/*

ENV DOTNET_CLI_TELEMETRY_OPTOUT=1 LANG=C.UTF-8
