package org.gapwise.eval.page;

import java.awt.BasicStroke;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.DefaultCategoryDataset;

/** Horizontal bars from zero, grouped by category, in the order they were added. */
public final class BarChart implements Chart {
  private final String title;
  private final String valueLabel;
  private final DefaultCategoryDataset data = new DefaultCategoryDataset();
  private double reference = Double.NaN;
  private boolean stacked;

  /** A chart with a title, which may be empty, and a label for the axis of values. */
  public BarChart(String title, String valueLabel) {
    this.title = title;
    this.valueLabel = valueLabel;
  }

  /** Adds a bar. A value that is not finite leaves its place empty. */
  public BarChart bar(String category, String series, double value) {
    data.addValue(Double.isFinite(value) ? value : null, new Key(series), new Key(category));
    return this;
  }

  /** Draws a line across the bars at a value. */
  public BarChart reference(double value) {
    reference = value;
    return this;
  }

  /** Lays the bars of a category end to end. */
  public BarChart stacked() {
    stacked = true;
    return this;
  }

  @Override
  public String svg() {
    CategoryAxis categories = Svg.styled(new CategoryAxis());
    categories.setMaximumCategoryLabelWidthRatio(0.4f);
    categories.setLowerMargin(0.01);
    categories.setUpperMargin(0.01);
    categories.setCategoryMargin(0.25);
    NumberAxis values = Svg.styled(new NumberAxis(Svg.label(valueLabel)));
    values.setNumberFormatOverride(numbers("#,##0.###"));
    values.setUpperMargin(0.1);
    CategoryPlot plot = new CategoryPlot(data, categories, values, renderer());
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.setRangeGridlinePaint(Svg.GRID);
    plot.setRangeGridlineStroke(new BasicStroke(1));
    if (!Double.isNaN(reference)) {
      plot.addRangeMarker(
          new ValueMarker(reference, Svg.INK, new BasicStroke(1)), Layer.BACKGROUND);
      values.setUpperBound(Math.max(values.getUpperBound(), reference * 1.1));
    }
    int barsEach = stacked ? 1 : data.getRowCount();
    int height = (title.isEmpty() ? 90 : 115) + data.getColumnCount() * (8 + 17 * barsEach);
    return Svg.draw(title, plot, data.getRowCount() > 1, height);
  }

  private BarRenderer renderer() {
    BarRenderer renderer = stacked ? new StackedBarRenderer() : new LabelledBars(reference);
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setItemMargin(0.03);
    renderer.setDefaultItemLabelGenerator(
        new StandardCategoryItemLabelGenerator("{2}", numbers("#,##0.00")));
    renderer.setDefaultItemLabelFont(Svg.font(11));
    renderer.setDefaultItemLabelsVisible(!stacked);
    renderer.setDefaultPositiveItemLabelPosition(
        new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
    for (int series = 0; series < data.getRowCount(); series++) {
      renderer.setSeriesPaint(series, Svg.color(series));
    }
    return renderer;
  }

  private static NumberFormat numbers(String pattern) {
    return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
  }

  /** Keeps names apart whose shortened labels are alike. */
  private record Key(String name) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return name.compareTo(other.name);
    }

    @Override
    public String toString() {
      return Svg.label(name);
    }
  }
}
