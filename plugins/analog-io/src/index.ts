import { definePlugin } from "@rungback/core";
import { AD003 } from "./ad003";
import { DA001 } from "./da001";
import { AD001, AD002 } from "./plain-inputs";

export const analogIo = definePlugin({ name: "analog-io", version: "1", units: [AD001, AD002, AD003, DA001] });
