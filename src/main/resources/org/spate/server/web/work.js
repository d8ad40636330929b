// One piece of work at a time, with its progress, its Cancel button and any failure.

import { runJob } from "./api.js";
import { byId, say } from "./dom.js";

let current = null;

byId("cancel").addEventListener("click", () => {
  current?.abort();
  byId("progress").hidden = true;
  say("failure", "Cancelled.");
});

export function showFailure(failure) {
  say("failure", failure.message);
  byId("failure").scrollIntoView({ block: "nearest" });
  if (failure.status === 401) {
    byId("token").hidden = false;
  }
}

/** Stops any earlier work. The action is given functions that run jobs. */
export async function work(action) {
  current?.abort();
  const { signal } = (current = new AbortController());
  say("failure", null);
  const blob = (process, inputs, mediaType, output = "result") => {
    signal.throwIfAborted();
    showProgress("Sending the request", 0);
    return runJob(process, inputs, { mediaType, output, signal, onProgress: showProgress });
  };
  const features = async (process, inputs) => {
    const text = await (await blob(process, inputs, "application/geo+json")).text();
    signal.throwIfAborted();
    return JSON.parse(text).features;
  };
  try {
    await action({ blob, features, signal });
  } catch (failure) {
    if (!signal.aborted) {
      showFailure(failure);
    }
  } finally {
    if (!signal.aborted) {
      byId("progress").hidden = true;
    }
  }
}

function showProgress(task, percent) {
  byId("progress").hidden = false;
  byId("task").textContent = task.replace(/^spate:/, "");
  byId("progress").querySelector("progress").value = percent;
}
