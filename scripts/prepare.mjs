// npm calls this to pack the package or to install it from a git URL. pnpm calls it too, within its own install.
import { build } from "./setup.mjs";

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) build();
