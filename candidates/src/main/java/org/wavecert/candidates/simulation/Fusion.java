package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wavecert.candidates.simulation.LoopCompiler.Instruction;
import org.wavecert.candidates.simulation.RowTerm.Kind;

/**
 * Turns terms into passes over a table of rows: one loop for each term, unless it is too long for
 * the JIT to vectorise. A later pass may read what an earlier one has stored.
 */
final class Fusion {
  /**
   * HotSpot vectorises a loop of up to 60 nodes, of which the loop itself and its store take 13.
   */
  private static final int NODES = 47;

  interface Pass {
    void run(double[][] table, double step, int cells);
  }

  /** The terms that a pass has stored, each with the row that reads it. */
  private final Map<RowTerm, RowTerm> stored = new HashMap<>();

  /** The terms that fit in one loop, each with at least its nodes. */
  private final Map<RowTerm, Integer> fitted = new HashMap<>();

  private final List<Pass> passes = new ArrayList<>();
  private int slots;

  /** The table's first slots are the caller's. */
  Fusion(int slots) {
    this.slots = slots;
  }

  /** The rows that the table needs. */
  int slots() {
    return slots;
  }

  /** Leaves the slots below this one to others. */
  void reserve(int end) {
    slots = end;
  }

  /** The passes since the last call. */
  Pass[] take() {
    Pass[] taken = passes.toArray(Pass[]::new);
    passes.clear();
    return taken;
  }

  /** The slot that holds a term after the passes so far. */
  int slot(RowTerm term) {
    fit(term);
    RowTerm known = stored.getOrDefault(term, term);
    if (known.kind == Kind.ROW && known.offset == 0) {
      return known.slot;
    }
    int slot = slots++;
    store(term, slot);
    stored.put(term, RowTerm.row(slot, 0));
    return slot;
  }

  /** Computes a term into a slot of the caller's. */
  void store(RowTerm term, int slot) {
    fit(term);
    List<RowTerm> body = body(term);
    List<Integer> rows = new ArrayList<>(List.of(slot));
    List<Double> numbers = new ArrayList<>();
    List<Instruction> code = new ArrayList<>();
    for (RowTerm node : body) {
      if (node.kind == Kind.ROW) {
        if (!rows.contains(node.slot)) {
          rows.add(node.slot);
        }
        code.add(new Instruction(Kind.ROW, rows.indexOf(node.slot), node.offset));
      } else if (node.kind == Kind.NUMBER) {
        code.add(new Instruction(Kind.NUMBER, numbers.size(), 0));
        numbers.add(node.number);
      } else {
        code.add(new Instruction(node.kind, place(body, node, 0), place(body, node, 1)));
      }
    }
    LoopCompiler.Loop loop = LoopCompiler.compile(code);
    int[] used = rows.stream().mapToInt(Integer::intValue).toArray();
    double[] values = numbers.stream().mapToDouble(Double::doubleValue).toArray();
    passes.add((table, step, cells) -> loop.run(table, used, values, step, cells));
  }

  private int place(List<RowTerm> body, RowTerm node, int operand) {
    if (operand >= node.operands.size()) {
      return -1;
    }
    RowTerm term = node.operands.get(operand);
    return body.indexOf(stored.getOrDefault(term, term));
  }

  /** Stores parts of a term until the rest fits in one loop, and bounds the nodes of that. */
  private int fit(RowTerm term) {
    Integer known = fitted.get(term);
    if (known != null) {
      return known;
    }
    int nodes = term.kind == Kind.ROW ? 3 : Math.min(1, term.operands.size());
    for (RowTerm operand : term.operands) {
      nodes += fit(operand);
    }
    RowTerm.Pointwise function = term.function;
    if (function != null) {
      int[] operands = term.operands.stream().mapToInt(this::slot).toArray();
      int slot = slots++;
      passes.add(
          (table, step, cells) -> {
            double[][] rows = new double[operands.length][];
            for (int k = 0; k < rows.length; k++) {
              rows[k] = table[operands[k]];
            }
            function.apply(table[slot], rows);
          });
      stored.put(term, RowTerm.row(slot, 0));
    }
    nodes = nodes > NODES ? nodes(term) : nodes;
    for (; nodes > NODES; nodes = nodes(term)) {
      RowTerm first = term.operands.get(0);
      RowTerm last = term.operands.get(term.operands.size() - 1);
      slot(nodes(first) >= nodes(last) ? first : last);
    }
    fitted.put(term, nodes);
    return nodes;
  }

  /** What a loop for this term computes, each after its operands. */
  private List<RowTerm> body(RowTerm term) {
    Set<RowTerm> body = new LinkedHashSet<>();
    collect(term, body);
    return List.copyOf(body);
  }

  private void collect(RowTerm term, Set<RowTerm> body) {
    RowTerm node = stored.getOrDefault(term, term);
    if (!body.contains(node)) {
      node.operands.forEach(operand -> collect(operand, body));
      body.add(node);
    }
  }

  /** A row takes three nodes, a further offset in it two, and an operation one. */
  private int nodes(RowTerm term) {
    int nodes = 0;
    Set<Integer> rows = new HashSet<>();
    for (RowTerm node : body(term)) {
      if (node.kind == Kind.ROW) {
        nodes += rows.add(node.slot) ? 3 : 2;
      } else if (!node.operands.isEmpty()) {
        nodes++;
      }
    }
    return nodes;
  }
}
