let token: string | undefined;
let logins = 0;

async function logIn(): Promise<string> {
  const number = ++logins;
  await new Promise((done) => setTimeout(done, 20));
  return `token-${number}`;
}

// A race condition: both callers find no token, so both log in.
async function getToken(): Promise<string> {
  return (token ??= await logIn());
}

console.log(await Promise.all([getToken(), getToken()]));
console.log("logins:", logins);
