# From the root of Picoglot's repository:
#   docker build -f deploy/Dockerfile -t picoglot .
#   docker run -p 3000:3000 -v /path/to/site:/site:ro picoglot

FROM node:22-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts
COPY tsconfig.json types.ts ./
COPY scripts scripts
COPY core core
COPY plugins plugins
COPY themes themes
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/themes themes
ENV HOST=0.0.0.0 PORT=3000
EXPOSE 3000
USER node
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/_health`).then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["node", "/app/dist/core/cli/main.js"]
CMD ["serve", "/site"]
