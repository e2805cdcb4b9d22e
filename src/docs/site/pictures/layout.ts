import * as dagre from '@dagrejs/dagre';
import { groupBy, sortedBy } from '../../../collections.js';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Link {
  from: string;
  to: string;
  weight: number;
}

/** A level stretch of a link's way, from where it enters a column of boxes to where it leaves it. */
export interface Stretch {
  y: number;
  entry: number;
  exit: number;
}

export interface Layout {
  size: Size;
  centres: Map<string, Point>;
  /** For each link. The first stretch starts at its box, and the last one ends at the other. */
  routes: Stretch[][];
}

/** The part of dagre that is used. Its own declarations do not resolve as those of an ES module. */
interface Graph {
  setGraph(settings: object): void;
  setNode(id: string, size: Size): void;
  setEdge(from: string, to: string, label: { weight: number }): void;
  graph(): Size;
  nodes(): string[];
  node(id: string): Point & Size;
  edge(from: string, to: string): { points: Point[] };
}

const { Graph, layout } = dagre as { Graph: new () => Graph; layout: (graph: Graph) => void };

const MARGIN = 4;
const SETTINGS = { rankdir: 'LR', nodesep: 12, edgesep: 12, ranksep: 64, marginx: MARGIN };
/** The distance between the links that meet one side of a box. */
export const PORT_SPACING = 8;

/** Places boxes in columns, so that most links lead from left to right. */
export function layOut(sizes: Map<string, Size>, links: Link[]): Layout {
  const graph = new Graph();
  graph.setGraph({ ...SETTINGS });
  for (const [id, size] of sizes) graph.setNode(id, size);
  // Where it has a free choice, dagre puts what came last on top.
  for (const { from, to, weight } of links.toReversed()) graph.setEdge(from, to, { weight });
  layout(graph);

  const routes = links.map((link) => routeOf(graph, link));
  spreadEnds(graph, links, routes);
  // The height that dagre gives leaves out the links that pass above or below every box.
  const boxes = [...sizes.keys()].map((id) => graph.node(id));
  const extremes = [
    ...boxes.flatMap(({ y, height }) => [y - height / 2, y + height / 2]),
    ...routes.flat().map(({ y }) => y),
  ];
  const top = Math.min(...extremes) - MARGIN;
  for (const point of [...boxes, ...routes.flat()]) point.y -= top;
  const height = Math.ceil(Math.max(...extremes) + MARGIN - top);
  return {
    size: { width: Math.ceil(graph.graph().width), height },
    centres: new Map([...sizes.keys()].map((id) => [id, graph.node(id)])),
    routes,
  };
}

function routeOf(graph: Graph, link: Link): Stretch[] {
  const [from, to] = [graph.node(link.from), graph.node(link.to)];
  const half = Math.sign(to.x - from.x) / 2;
  const through = ({ x, y }: Point): Stretch => {
    const reach = half * columnWidthAt(graph, x);
    return { y, entry: x - reach, exit: x + reach };
  };
  // Of the points between the ends, every other one lies in a column.
  const between = graph.edge(link.from, link.to).points.slice(1, -1);
  return [
    { ...through(from), entry: from.x + half * from.width },
    ...between.filter((_, index) => index % 2 === 1).map(through),
    { ...through(to), exit: to.x - half * to.width },
  ];
}

function columnWidthAt(graph: Graph, x: number): number {
  const boxes = graph.nodes().map((id) => graph.node(id));
  return Math.max(0, ...boxes.filter((box) => Math.abs(box.x - x) < 1).map(({ width }) => width));
}

/** Gives each link its own place on the side of a box, or no one could tell whose head is whose. */
function spreadEnds(graph: Graph, links: Link[], routes: Stretch[][]): void {
  const ends = links.flatMap(({ from, to }, index) => {
    const route = routes[index] ?? [];
    return [endOf(from, route), endOf(to, route.toReversed())].flat();
  });
  const sides = groupBy(ends, ({ id, next }) => `${id} ${next.entry > graph.node(id).x}`);
  for (const side of sides.values()) {
    for (const [index, { id, own }] of sortedBy(side, ({ next }) => next.y).entries()) {
      const spacing = Math.min(PORT_SPACING, graph.node(id).height / (side.length + 1));
      own.y += (index - (side.length - 1) / 2) * spacing;
    }
  }
}

function endOf(id: string, [own, next]: Stretch[]) {
  return own && next ? [{ id, own, next }] : [];
}
