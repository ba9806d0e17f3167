// Breaks: share
// Mistake: A call that is made while a fetch is in flight does not
// wait for that fetch. It gets the previous news at once, or
// `undefined` if there is none yet.
export function makeRefresh<T>(fetchNews: () => Promise<T>) {
  let isLoading = false;
  let data: T;

  return async function refresh(): Promise<T> {
    if (isLoading) return data;
    isLoading = true;
    try {
      data = await fetchNews();
      return data;
    } finally {
      isLoading = false;
    }
  };
}
