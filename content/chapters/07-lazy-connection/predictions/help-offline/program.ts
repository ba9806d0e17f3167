function logIn(): string {
  console.log("logging in");
  throw new Error("no network");
}

class Client {
  connection = logIn();

  help(): void {
    console.log("commands: inbox, profile");
  }
}

try {
  new Client().help();
} catch {
  console.log("crashed");
}
