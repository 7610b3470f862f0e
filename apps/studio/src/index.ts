export { serveStudio } from "./server/http";
export { plantFrom, Session } from "./server/session";
