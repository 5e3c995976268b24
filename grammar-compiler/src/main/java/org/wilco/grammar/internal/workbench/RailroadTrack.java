package org.wilco.grammar.internal.workbench;

import java.util.List;

/**
 * A piece of a railroad diagram. It is entered on the left and left on the right at one height, and
 * reaches {@code up} pixels above that line and {@code down} below it.
 */
record RailroadTrack(int width, int up, int down, Drawing drawing) {
  /** The radius of bends. */
  static final int BEND = 10;

  private static final int GAP = 8;
  static final int HALF_BOX = 12;
  private static final double LETTER_WIDTH = 7.9;

  /** Draws a track whose entry is at {@code x}, {@code y}. */
  interface Drawing {
    void draw(StringBuilder svg, int x, int y);
  }

  static final RailroadTrack NONE = new RailroadTrack(0, 0, 0, (svg, x, y) -> {});

  /** A box of the given style class; {@code link} is empty, or the id that a click leads to. */
  static RailroadTrack box(String text, String style, String link) {
    int width = textWidth(text) + 2 * GAP + 2;
    int corner = style.equals("word") ? HALF_BOX : 3;
    return new RailroadTrack(
        width,
        HALF_BOX,
        HALF_BOX,
        (svg, x, y) -> {
          svg.append(link.isEmpty() ? "<g" : "<a href=\"#" + link + "\"")
              .append(" class=\"" + style + "\">");
          svg.append("<rect x=\"" + x + "\" y=\"" + (y - HALF_BOX) + "\" width=\"" + width);
          svg.append("\" height=\"" + 2 * HALF_BOX + "\" rx=\"" + corner + "\"/>");
          text(svg, text, x + width / 2, y + 4, "");
          svg.append(link.isEmpty() ? "</g>" : "</a>");
        });
  }

  /** A stretch of line with a small note above it. */
  static RailroadTrack note(String text) {
    int width = textWidth(text);
    return new RailroadTrack(
        width,
        HALF_BOX + 2,
        0,
        (svg, x, y) -> {
          path(svg, x, y, "h" + width);
          text(svg, text, x + width / 2, y - 4, " class=\"note\"");
        });
  }

  static RailroadTrack row(List<RailroadTrack> items) {
    return new RailroadTrack(
        Math.max(0, items.stream().mapToInt(item -> item.width + GAP).sum() - GAP),
        items.stream().mapToInt(RailroadTrack::up).max().orElse(0),
        items.stream().mapToInt(RailroadTrack::down).max().orElse(0),
        (svg, x, y) -> {
          int at = x;
          for (RailroadTrack item : items) {
            if (at > x) {
              path(svg, at - GAP, y, "h" + GAP);
            }
            item.drawing.draw(svg, at, y);
            at += item.width + GAP;
          }
        });
  }

  /** Rows one under another, each leading back to the start of the next. */
  static RailroadTrack folded(List<RailroadTrack> rows) {
    int inner = widest(rows);
    int[] depths = depths(rows, 2 * BEND);
    int last = rows.size() - 1;
    return new RailroadTrack(
        inner + 5 * BEND,
        rows.get(0).up,
        depths[last] + rows.get(last).down,
        (svg, x, y) -> {
          path(svg, x, y, "h" + 2 * BEND);
          for (int i = 0; i <= last; i++) {
            RailroadTrack row = rows.get(i);
            row.drawing.draw(svg, x + 2 * BEND, y + depths[i]);
            int back = Math.max(row.down + BEND, 2 * BEND);
            String onward =
                i == last
                    ? "h"
                        + (inner - row.width + BEND)
                        + bend(1, -1, true)
                        + "V"
                        + (y + BEND)
                        + bend(1, -1, false)
                    : bend(1, 1, true)
                        + "v"
                        + (back - 2 * BEND)
                        + bend(-1, 1, false)
                        + "h"
                        + -row.width
                        + bend(-1, 1, true)
                        + "V"
                        + (y + depths[i + 1] - BEND)
                        + bend(1, 1, false);
            path(svg, x + 2 * BEND + row.width, y + depths[i], onward);
          }
        });
  }

  /** Alternatives, the first on the line and the others below it. */
  static RailroadTrack stack(List<RailroadTrack> branches) {
    int inner = widest(branches);
    int[] depths = depths(branches, 0);
    int last = branches.size() - 1;
    return new RailroadTrack(
        inner + 4 * BEND,
        branches.get(0).up,
        depths[last] + branches.get(last).down,
        (svg, x, y) -> {
          for (int i = 0; i <= last; i++) {
            RailroadTrack branch = branches.get(i);
            int drop = depths[i] - 2 * BEND;
            String in = bend(1, 1, true) + "v" + drop + bend(1, 1, false);
            String out = bend(1, -1, true) + "v" + -drop + bend(1, -1, false);
            path(svg, x, y, i == 0 ? "h" + 2 * BEND : in);
            branch.drawing.draw(svg, x + 2 * BEND, y + depths[i]);
            String rest = "h" + (inner - branch.width) + (i == 0 ? "h" + 2 * BEND : out);
            path(svg, x + 2 * BEND + branch.width, y + depths[i], rest);
          }
        });
  }

  /** Many short alternatives, as a framed table. */
  static RailroadTrack table(List<RailroadTrack> cells, int mostWidth) {
    int cell = widest(cells) + GAP;
    int columns = Math.max(1, Math.min(mostWidth / cell, (int) Math.sqrt(cells.size())));
    int step = 2 * HALF_BOX + GAP;
    int height = (cells.size() + columns - 1) / columns * step + GAP;
    int width = columns * cell + GAP;
    int up = HALF_BOX + GAP;
    return new RailroadTrack(
        width,
        up + HALF_BOX + 2,
        height - up,
        (svg, x, y) -> {
          svg.append(
              "<rect class=\"table\" x=\"" + x + "\" y=\"" + (y - up) + "\" width=\"" + width);
          svg.append("\" height=\"" + height + "\" rx=\"6\"/>");
          text(svg, "one of " + cells.size(), x + width / 2, y - up - 4, " class=\"note\"");
          for (int i = 0; i < cells.size(); i++) {
            cells.get(i).drawing.draw(svg, x + GAP + i % columns * cell, y + i / columns * step);
          }
        });
  }

  /** This track with a way back below it, which carries {@code count} as a note. */
  RailroadTrack looped(String count) {
    int inner = Math.max(width, textWidth(count));
    int depth = Math.max(down + GAP, 2 * BEND);
    return new RailroadTrack(
        inner + 2 * BEND,
        up,
        depth + (count.isEmpty() ? 4 : HALF_BOX + 4),
        (svg, x, y) -> {
          path(svg, x, y, "h" + BEND);
          drawing.draw(svg, x + BEND, y);
          path(svg, x + BEND + width, y, "h" + (inner - width + BEND));
          int rise = depth - 2 * BEND;
          String down = bend(1, 1, true) + "v" + rise + bend(-1, 1, false);
          String up = bend(-1, -1, true) + "v" + -rise + bend(1, -1, false);
          path(svg, x + BEND + inner, y, down + "h" + -inner + up);
          path(svg, x + BEND + inner / 2 + 3, y + depth - 4, "l-6 4l6 4");
          text(svg, count, x + BEND + inner / 2, y + depth + HALF_BOX + 2, " class=\"note\"");
        });
  }

  String svg(String label) {
    int margin = 2 * GAP;
    int y = Math.max(up, GAP) + 2;
    int across = width + 2 * margin + 4;
    int height = y + Math.max(down, GAP) + 2;
    StringBuilder svg = new StringBuilder("<svg role=\"group\" aria-label=\"");
    svg.append(Markup.escaped(label))
        .append("\" width=\"" + across + "\" height=\"" + height + "\">");
    path(svg, 2, y - GAP, "v" + 2 * GAP + "m0 " + -GAP + "h" + margin);
    drawing.draw(svg, 2 + margin, y);
    path(svg, 2 + margin + width, y, "h" + margin + "m0 " + -GAP + "v" + 2 * GAP);
    return svg.append("</svg>").toString();
  }

  private static int widest(List<RailroadTrack> tracks) {
    return tracks.stream().mapToInt(RailroadTrack::width).max().orElse(0);
  }

  /** How far below the first the line of each track lies, with {@code extra} room between them. */
  private static int[] depths(List<RailroadTrack> tracks, int extra) {
    int[] depths = new int[tracks.size()];
    for (int i = 1; i < depths.length; i++) {
      int needed = tracks.get(i - 1).down + GAP + tracks.get(i).up;
      depths[i] = depths[i - 1] + Math.max(needed, 2 * BEND) + extra;
    }
    return depths;
  }

  /** A quarter turn by one bend across and down, which sets out level or upright. */
  private static String bend(int across, int down, boolean level) {
    String corner = level ? across * BEND + " 0" : "0 " + down * BEND;
    return "q" + corner + " " + across * BEND + " " + down * BEND;
  }

  private static int textWidth(String text) {
    // East Asian scripts and emoji are twice as wide.
    return (int) Math.ceil(LETTER_WIDTH * text.codePoints().map(c -> c >= 0x2e80 ? 2 : 1).sum());
  }

  private static void path(StringBuilder svg, int x, int y, String moves) {
    svg.append("<path d=\"M").append(x).append(' ').append(y).append(moves).append("\"/>");
  }

  private static void text(StringBuilder svg, String text, int x, int y, String attributes) {
    if (!text.isEmpty()) {
      svg.append("<text x=\"" + x + "\" y=\"" + y + "\"" + attributes + ">");
      svg.append(Markup.escaped(text)).append("</text>");
    }
  }
}
