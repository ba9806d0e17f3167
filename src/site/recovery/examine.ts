import { DEPLOYMENT_META } from "../../offline/manifest.ts";
import { fetchAfresh } from "../../page/reload.ts";

export interface Findings {
  /** Whether a reload would bring a page of the course. */
  isReachable: boolean;
  /** Whether that page would be of another deployment. */
  isUpdated: boolean;
  /** The host's refusal of one of the files, if it refused any. */
  refusal?: Response;
}

function deploymentOf(page: Document): string | undefined {
  return page.querySelector<HTMLMetaElement>(`meta[name="${DEPLOYMENT_META}"]`)?.content;
}

export function ownDeployment(): string | undefined {
  return deploymentOf(document);
}

async function latestDeployment(): Promise<string | undefined> {
  const response = await fetchAfresh(location.href);
  const html = await response?.text().catch(() => "");
  return deploymentOf(new DOMParser().parseFromString(html ?? "", "text/html"));
}

/** Asks for the files too, because a reload alone would take a "not found" from the cache again. */
export async function examineSite(files: string[]): Promise<Findings> {
  const [latest, answers] = await Promise.all([
    latestDeployment(),
    Promise.all(files.map(fetchAfresh)),
  ]);
  const isReachable = latest !== undefined;
  return {
    isReachable,
    isUpdated: isReachable && latest !== ownDeployment(),
    refusal: answers.find((answer) => answer && !answer.ok),
  };
}
