# From the repository's root: docker build -f docker/Dockerfile -t webdim .
# The SDK is the one that the tests were run with. The runtime follows its line, for its security fixes.
FROM mcr.microsoft.com/dotnet/sdk:10.0.401 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/WebDim.Web --configuration Release --output /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
# Signing in through a directory needs OpenLDAP's client library.
RUN apt-get update && apt-get install -y --no-install-recommends libldap2 && rm -rf /var/lib/apt/lists/*
COPY --from=build /app /app
RUN install -d -o $APP_UID -g $APP_UID -m 700 /data
USER $APP_UID
ENV ASPNETCORE_URLS=http://+:8080
ENV WEBDIM_DATA=/data
ENV WEBDIM_LOG=json
VOLUME /data
WORKDIR /data
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=25s --start-period=60s CMD ["dotnet", "/app/webdim.dll", "health", "http://localhost:8080"]
ENTRYPOINT ["dotnet", "/app/webdim.dll"]
CMD ["serve"]
