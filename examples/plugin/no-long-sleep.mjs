import { defineRule, methods, option } from "javelint";

const sleeps = methods("java.lang.Thread#sleep");

export default defineRule({
  id: "no-long-sleep",
  docs: {
    summary: "A thread that sleeps for a second or more.",
    why: "Waiting for a fixed time is slow when it works and flaky when it does not.",
    bad: "class Job { void run() throws Exception { Thread.sleep(5 * 1000); } }",
    good: "class Job { void run(Thread worker) throws Exception { worker.join(); } }",
  },
  options: { advice: option.oneOf("What to suggest instead.", ["a latch", "a scheduler"]) },
  create: ({ model, options, report }) => ({
    MethodCall(call) {
      if (!model.matches(call, sleeps)) return;
      const millis = model.constantValue(call.arguments[0]);
      if (millis !== null && millis >= 1000) report(call, `sleeps for ${millis} ms`, { help: `use ${options.advice}` });
    },
  }),
});
