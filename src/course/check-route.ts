// An exercise's check is a file of its own, so that reading a chapter does not download it.
import type { APIRoute, GetStaticPaths } from "astro";
import { readCheck } from "./checks.ts";
import { outlineCourse } from "./outline.ts";

export const getStaticPaths: GetStaticPaths = () =>
  outlineCourse().flatMap(({ folder, tasks }) =>
    tasks
      .filter(({ kind }) => kind === "exercise")
      .map(({ id }) => ({
        params: { id },
        props: { home: `${folder}/exercises/${id.split("/")[1]}` },
      })),
  );

export const GET: APIRoute = ({ props }) => new Response(readCheck(props.home));
