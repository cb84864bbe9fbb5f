package org.gapwise.eval.page;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/** Names beside points, each placed where it covers the least of the others. */
@SuppressWarnings("serial") // The superclass is serializable, but no chart is serialized.
final class PointLabels extends AbstractXYAnnotation {
  private static final double GAP = 10;

  private final List<Label> labels;

  record Label(String text, XyChart.Point point, boolean bold) {}

  PointLabels(List<Label> labels) {
    this.labels = labels;
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis xAxis,
      ValueAxis yAxis,
      int rendererIndex,
      PlotRenderingInfo info) {
    graphics.setPaint(Svg.INK);
    List<Rectangle2D> taken = new ArrayList<>();
    for (Label label : labels) {
      double x = xAxis.valueToJava2D(label.point().x(), area, plot.getDomainAxisEdge());
      double y = yAxis.valueToJava2D(label.point().y(), area, plot.getRangeAxisEdge());
      taken.add(new Rectangle2D.Double(x - GAP, y - GAP, 2 * GAP, 2 * GAP));
    }
    for (int i = 0; i < labels.size(); i++) {
      String text = labels.get(i).text();
      graphics.setFont(labels.get(i).bold() ? Svg.font(13).deriveFont(Font.BOLD) : Svg.font(12));
      FontMetrics metrics = graphics.getFontMetrics();
      Rectangle2D place =
          Collections.min(
              places(taken.get(i), metrics.stringWidth(text), metrics.getHeight()),
              Comparator.comparingDouble(candidate -> hidden(candidate, area, taken)));
      taken.add(place);
      graphics.drawString(text, (float) place.getX(), (float) place.getY() + metrics.getAscent());
    }
  }

  private static List<Rectangle2D> places(Rectangle2D dot, double width, double height) {
    List<Rectangle2D> places = new ArrayList<>();
    for (double y : List.of(dot.getCenterY() - height / 2, dot.getY() - height, dot.getMaxY())) {
      for (double x : List.of(dot.getMaxX(), dot.getX() - width, dot.getCenterX() - width / 2)) {
        places.add(new Rectangle2D.Double(x, y, width, height));
      }
    }
    return places;
  }

  private static double hidden(Rectangle2D place, Rectangle2D area, List<Rectangle2D> taken) {
    double outside = overlap(place, place) - overlap(place, area);
    return Math.rint(outside + taken.stream().mapToDouble(other -> overlap(place, other)).sum());
  }

  private static double overlap(Rectangle2D a, Rectangle2D b) {
    Rectangle2D both = a.createIntersection(b);
    return both.isEmpty() ? 0 : both.getWidth() * both.getHeight();
  }
}
