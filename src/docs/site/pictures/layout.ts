import * as dagre from '@dagrejs/dagre';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Route {
  start: Point;
  /** The way through each column of boxes, those of both ends included. */
  levels: { y: number; entry: number; exit: number }[];
  tip: Point;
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

const SETTINGS = { rankdir: 'LR', nodesep: 12, edgesep: 10, ranksep: 56, marginx: 4, marginy: 4 };

/** Places boxes in columns, so that most links lead from left to right. */
export class Layout {
  private readonly graph = new Graph();

  constructor(sizes: Map<string, Size>, links: { from: string; to: string; weight?: number }[]) {
    this.graph.setGraph({ ...SETTINGS });
    for (const [id, size] of sizes) this.graph.setNode(id, size);
    for (const { from, to, weight = 1 } of links) this.graph.setEdge(from, to, { weight });
    layout(this.graph);
  }

  get size(): Size {
    const { width, height } = this.graph.graph();
    return { width: Math.ceil(width), height: Math.ceil(height) };
  }

  centre(id: string): Point {
    return this.graph.node(id);
  }

  route(fromId: string, toId: string): Route {
    const [from, to] = [this.graph.node(fromId), this.graph.node(toId)];
    const direction = Math.sign(to.x - from.x);
    // Of the points between the ends, every other one lies in a column.
    const between = this.graph.edge(fromId, toId).points.slice(1, -1);
    const levels = [from, ...between.filter((_, index) => index % 2 === 1), to].map(({ x, y }) => {
      const reach = (direction * this.columnWidthAt(x)) / 2;
      return { y, entry: x - reach, exit: x + reach };
    });
    return {
      start: { x: from.x + (direction * from.width) / 2, y: from.y },
      levels,
      tip: { x: to.x - (direction * to.width) / 2, y: to.y },
    };
  }

  private columnWidthAt(x: number): number {
    const boxes = this.graph.nodes().map((id) => this.graph.node(id));
    return Math.max(0, ...boxes.filter((box) => Math.abs(box.x - x) < 1).map(({ width }) => width));
  }
}
