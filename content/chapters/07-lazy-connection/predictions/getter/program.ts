let logins = 0;

class Client {
  get connection(): string {
    console.log("logging in");
    return `connection ${++logins}`;
  }

  request(path: string): void {
    console.log(path, "on", this.connection);
  }
}

const client = new Client();
console.log("ready");
client.request("/inbox");
client.request("/profile");
