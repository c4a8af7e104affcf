// Calls to the server. A refusal is thrown with its `status` and the server's words in `text`.

import { options } from "./options.js";
import { app } from "./state.js";
import { saved } from "./storage.js";

const TIMEOUT_MS = 30000;

export async function request(path, { method, body, token } = {}) {
  const headers = { "Accept-Language": app.language };
  if (token) headers.Authorization = `Bearer ${token}`;
  if (body) headers["Content-Type"] = "application/json";
  const response = await fetch(`${options.server}api/v1/${path}`, {
    method,
    headers,
    body: JSON.stringify(body),
    credentials: "omit",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({}));
  const text = Object.values(refusal.errors ?? {}).flat()[0] ?? refusal.message;
  // A proxy's error page has no code, and says nothing about the consultation.
  throw Object.assign(new Error(text), {
    text,
    code: refusal.code,
    status: refusal.code && response.status,
  });
}

export const fetchJson = async (path, details) => (await request(path, details)).json();

export function ownRequest(path, method, body) {
  const { id, token } = saved.key;
  return request(`consultations/${id}${path}`, { method, body, token });
}

export const ownJson = async (...details) => (await ownRequest(...details)).json();
