package org.gapwise.eval.page;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.labels.CategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.data.category.CategoryDataset;

/** Bars with their values at the end, or beyond a line of reference that would cross them there. */
@SuppressWarnings("serial") // The superclass is serializable, but no chart is serialized.
final class LabelledBars extends BarRenderer {
  private static final int MARGIN = 6;

  private final double reference;

  /** Takes the value that the line is at, or NaN if there is none. */
  LabelledBars(double reference) {
    this.reference = reference;
  }

  @Override
  protected void drawItemLabel(
      Graphics2D graphics,
      CategoryDataset data,
      int row,
      int column,
      CategoryPlot plot,
      CategoryItemLabelGenerator generator,
      Rectangle2D bar,
      boolean negative) {
    double line = bar.getWidth() * reference / data.getValue(row, column).doubleValue();
    int text =
        graphics
            .getFontMetrics(getDefaultItemLabelFont())
            .stringWidth(generator.generateLabel(data, row, column));
    boolean crossed = line > bar.getWidth() && line < bar.getWidth() + text + MARGIN;
    Rectangle2D before =
        crossed ? new Rectangle2D.Double(bar.getX(), bar.getY(), line, bar.getHeight()) : bar;
    super.drawItemLabel(graphics, data, row, column, plot, generator, before, negative);
  }
}
