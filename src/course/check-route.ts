// An exercise's check and its kept answers are files of their own, so that each is fetched only when needed.
import type { APIRoute, GetStaticPaths } from "astro";
import { readCheck, readKeptAnswers } from "./checks.ts";
import { outlineCourse } from "./outline.ts";

export const getStaticPaths: GetStaticPaths = () =>
  outlineCourse().flatMap(({ folder, tasks }) =>
    tasks
      .filter(({ kind }) => kind === "exercise")
      .flatMap(({ id }) => {
        const home = `${folder}/exercises/${id.split("/")[1]}`;
        return [
          { params: { id }, props: { text: readCheck(home) } },
          {
            params: { id: `${id}.answers` },
            props: { text: JSON.stringify(readKeptAnswers(home)) },
          },
        ];
      }),
  );

export const GET: APIRoute = ({ props }) => new Response(props.text);
