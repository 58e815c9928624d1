// Fetches after a pause in typing, and drops the answers that newer input has overtaken.
export function latestOnly(use) {
  let timer, request;
  return (url) => {
    clearTimeout(timer);
    request?.abort();
    if (!url) return;
    timer = setTimeout(async () => {
      request = new AbortController();
      try {
        const response = await fetch(url, { signal: request.signal });
        use(response.ok ? await response.text() : null);
      } catch (error) {
        if (error.name !== "AbortError") use(null);
      }
    }, 120);
  };
}
