// Talks to the server, through the routes that any other client has.

const TOKEN = "spate-token";
const PACKED = "data:application/zip;base64,";
const FIRST_POLL_MS = 50;
const LONGEST_POLL_MS = 1000;

export function setToken(token) {
  sessionStorage.setItem(TOKEN, token.trim());
}

export function hasToken() {
  return sessionStorage.getItem(TOKEN) !== null;
}

/** The server's answer. Anything but success is an error, with the server's own words. */
export async function request(path, options = {}) {
  const headers = { ...options.headers };
  if (hasToken()) {
    headers.Authorization = `Bearer ${sessionStorage.getItem(TOKEN)}`;
  }
  let response;
  try {
    response = await fetch(path, { ...options, headers });
  } catch (failure) {
    options.signal?.throwIfAborted();
    throw new Error("The server cannot be reached. Check that it is running, and try again.", {
      cause: failure,
    });
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    const message = problem.detail ?? `The server answered with status ${response.status}.`;
    throw Object.assign(new Error(message), { status: response.status });
  }
  return response;
}

export async function getJson(path, signal) {
  return (await request(path, { signal })).json();
}

/**
 * Runs a process as a job, and gives its result as a blob. The job is then removed, as it is when
 * the signal cancels it.
 */
export async function runJob(process, inputs, { mediaType, output, signal, onProgress }) {
  // Not cancellable, since only its answer says which job to dismiss.
  const created = await request(`ogcapi/processes/${encodeURIComponent(process)}/execution`, {
    method: "POST",
    headers: { "Content-Type": "application/json", Prefer: "respond-async" },
    body: JSON.stringify({
      inputs: unpacked(inputs),
      outputs: { [output]: { format: { mediaType } } },
    }),
  });
  let status = await created.json();
  const job = `ogcapi/jobs/${status.jobID}`;
  try {
    for (let ms = FIRST_POLL_MS; ["accepted", "running"].includes(status.status); ms *= 1.3) {
      signal.throwIfAborted();
      onProgress(status.message, status.progress);
      await new Promise((resume) => setTimeout(resume, Math.min(ms, LONGEST_POLL_MS)));
      status = await getJson(job, signal);
    }
    if (status.status !== "successful") {
      throw new Error(status.message);
    }
    return await (await request(`${job}/results`, { signal })).blob();
  } finally {
    // If this fails, the job expires by itself.
    request(job, { method: "DELETE" }).catch(() => {});
  }
}

/** A file as the value of an input. */
export async function fileValue(file) {
  const address = await new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () =>
      reject(new Error(`'${file.name}' cannot be read. If it is a folder, zip it.`));
    reader.readAsDataURL(file);
  });
  return { value: address.split(";base64,")[1] ?? "", encoding: "base64" };
}

/** A zip or a workbook as text, so that a form and the address can hold it. */
export async function packedText(file) {
  return PACKED + (await fileValue(file)).value;
}

function unpacked(inputs) {
  const valueOf = (given) =>
    given?.startsWith?.(PACKED) ? { value: given.slice(PACKED.length), encoding: "base64" } : given;
  return Object.fromEntries(Object.entries(inputs).map(([name, given]) => [name, valueOf(given)]));
}
