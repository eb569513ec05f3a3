import { isUserError, messageOf } from "../user-error.js";
import * as log from "./log.js";
import { run } from "./run.js";

// Not `setFailed`, whose annotation would take the place of the tenth error.
try {
  process.exitCode = await run();
} catch (error) {
  log.error(isUserError(error) ? error.message : `javelint has a bug; please report it: ${messageOf(error)}`);
  process.exitCode = 2;
}
