#include "ui/charts/chart_painter.h"

#include <algorithm>

#include "figures/text_formats.h"
#include "ui/charts/marks.h"
#include "ui/charts/plot_lines.h"
#include "ui/common/widgets.h"

namespace dualscope {
namespace {

class Frame {
public:
    Frame(QPainter& painter, const Chart& chart, const Look& look)
        : painter_(painter), chart_(chart), look_(look), metrics_(look.font()), gap_(5 * look.scale()) {}

    /// Flows the entries into rows at the top, and returns what is left.
    QRectF legend(QRectF rect, ChartLayout& layout) {
        if (chart_.heat) return colourBar(rect);
        const std::vector<const Series*> entries = legendOf(chart_);
        const double sample = (entries.size() > 8 && !chart_.equalScales ? 11 : 19) * look_.scale();
        // A plane keeps its shape, and so leaves room at its side.
        double longest = 0;
        for (const Series* series : entries) longest = std::max(longest, sample + gap_ + width(series->name));
        const bool beside = chart_.equalScales && rect.width() - longest > 0.75 * rect.height() &&
                            countOf(entries) * metrics_.height() < rect.height();
        const QRectF whole = rect;
        if (beside)
            rect = {rect.right() - longest, rect.center().y() - countOf(entries) * metrics_.height() * 0.6, longest,
                    rect.height()};
        if (beside) rect.moveTop(std::max(rect.top(), whole.top()));
        QPointF next = rect.topLeft();
        for (const Series* series : entries) {
            if (series->hidden && !listsHidden) continue;
            const QString name = metrics_.elidedText(qt(series->name), Qt::ElideRight,
                                                     std::min(whole.width() - 2 * sample, 30 * look_.fontPixels));
            const QSizeF size(sample + gap_ * 0.6 + metrics_.horizontalAdvance(name), metrics_.height());
            if (next.x() > rect.left() && (beside || next.x() + size.width() > rect.right()))
                next = {rect.left(), next.y() + size.height()};
            painter_.setOpacity(series->hidden ? 0.35 : 1);
            samples_.emplace_back(QRectF(next, QSizeF(sample, size.height())), series);
            text({next, size}, Qt::AlignRight, name, Ink::text);
            layout.legend.emplace_back(QRectF(next, size), series->name);
            next.rx() += size.width() + 2 * gap_;
        }
        painter_.setOpacity(1);
        if (beside) return whole.adjusted(0, 0, -longest - gap_, 0);
        if (!layout.legend.empty()) rect.setTop(next.y() + metrics_.height());
        return rect;
    }

    /// After the lines, as only then is it known which have lost their dashes.
    void legendSamples(const std::vector<const Series*>& undashed) {
        for (const auto& [rect, series] : samples_) {
            painter_.setOpacity(series->hidden ? 0.35 : 1);
            paintLegendSample(painter_, rect, *series,
                              std::find(undashed.begin(), undashed.end(), series) != undashed.end(), look_);
        }
        painter_.setOpacity(1);
    }

    /// Finds the plot area and its ticks.
    PlotArea arrange(QRectF rect) {
        const double line = metrics_.height();
        rect.adjust(chart_.y.title.empty() ? 0 : line + gap_ / 2, 1.4 * gap_, 0,
                    -(chart_.x.title.empty() ? 0 : line) - (chart_.x.bare || chart_.x.unlabelled ? gap_ : line + gap_));
        yTicks = ticksOf(chart_.y, static_cast<int>(rect.height() / ((chart_.y.label ? 1.15 : 2.1) * line)));
        labelWidth_ = chart_.y.unlabelled ? 0 : std::min(widest(yTicks), 0.3 * rect.width());
        rect.setLeft(rect.left() + labelWidth_ + 1.6 * gap_);
        for (int most = static_cast<int>(rect.width() / ((chart_.x.label ? 1.5 : 3.6) * line));; --most) {
            xTicks = ticksOf(chart_.x, most);
            const double spacing = rect.width() / std::max(1, countOf(xTicks)) * (chart_.x.log ? 0.7 : 1);
            if (most <= 2 || widest(xTicks) + gap_ <= spacing) break;
        }
        PlotArea area{rect.adjusted(0, 0, -gap_, 0),
                      {chart_.x.range, chart_.x.log, chart_.x.downward},
                      {chart_.y.range, chart_.y.log, chart_.y.downward}};
        if (!xTicks.empty())
            area.rect.setRight(area.rect.right() - std::max(0.0, area.place({xTicks.back().value, 1}).x() +
                                                                     width(xTicks.back().label) / 2 - rect.right()));
        if (chart_.equalScales) {
            const QSizeF spans(chart_.x.range.upper - chart_.x.range.lower,
                               chart_.y.range.upper - chart_.y.range.lower);
            const QSizeF size = spans.scaled(area.rect.size(), Qt::KeepAspectRatio);
            area.rect = {area.rect.center() - QPointF(size.width(), size.height()) / 2, size};
            xTicks = ticksOf(chart_.x, static_cast<int>(size.width() / (2 * line)));
            yTicks = ticksOf(chart_.y, static_cast<int>(size.height() / (2 * line)));
        }
        // Half a pixel in, so that thin lines are crisp.
        area.rect = QRectF(area.rect.toRect()).translated(0.5, 0.5);
        return area;
    }

    void labels(const PlotArea& area) {
        const double line = metrics_.height();
        const QRectF& plot = area.rect;
        for (const Tick& tick : xTicks)
            if (!chart_.x.unlabelled)
                text({area.place({tick.value, 1}).x() - 200, plot.bottom() + gap_, 400, line}, Qt::AlignHCenter,
                     qt(tick.label), Ink::muted);
        for (const Tick& tick : yTicks)
            if (!chart_.y.unlabelled)
                text({plot.left() - 1.6 * gap_ - labelWidth_, area.place({1, tick.value}).y() - line / 2, labelWidth_,
                      line},
                     Qt::AlignRight, metrics_.elidedText(qt(tick.label), Qt::ElideRight, labelWidth_ + 1), Ink::muted);
        const auto title = [&](const Axis& axis, double room) {
            return metrics_.elidedText(qt(axis.title), Qt::ElideRight, room + 2 * line);
        };
        text({plot.left(), plot.bottom() + gap_ + (chart_.x.bare ? 0 : line), plot.width(), line}, Qt::AlignHCenter,
             title(chart_.x, plot.width()), Ink::text);
        painter_.save();
        painter_.translate(plot.left() - 2.1 * gap_ - labelWidth_ - line, plot.bottom());
        painter_.rotate(-90);
        text({0, 0, plot.height(), line}, Qt::AlignHCenter, title(chart_.y, plot.height()), Ink::text);
        painter_.restore();
    }

    std::vector<Tick> xTicks, yTicks;
    bool listsHidden = false;

private:
    double width(const std::string& label) const { return metrics_.horizontalAdvance(qt(label)); }
    double widest(const std::vector<Tick>& ticks) const {
        double most = 0;
        for (const Tick& tick : ticks) most = std::max(most, width(tick.label));
        return most;
    }

    void text(const QRectF& rect, Qt::Alignment alignment, const QString& words, Ink ink) {
        painter_.setFont(look_.font());
        painter_.setPen(look_.colour(ink));
        painter_.drawText(rect, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip | Qt::TextSingleLine,
                          words);
    }

    QRectF colourBar(QRectF rect) {
        const HeatMap& heat = *chart_.heat;
        const bool saturates = heat.title != "price";
        const std::string low = heat.title + ":  " + (heat.diverging ? "≤ " : "") + Cell(heat.scale.lower).text(2);
        const std::string high = (saturates ? "≥ " : "") + Cell(heat.scale.upper).text(2);
        const QRectF row(rect.topLeft(), QSizeF(rect.width(), metrics_.height()));
        const double length = std::clamp(rect.width() - width(low) - width(high) - 3 * gap_, 20.0, 160 * look_.scale());
        const QRectF bar(row.left() + width(low) + gap_, row.center().y() - gap_, length, 2 * gap_);
        text(row, Qt::AlignLeft, qt(low), Ink::text);
        paintColourBar(painter_, bar, heat, look_);
        text(row.adjusted(bar.right() + gap_ - row.left(), 0, 0, 0), Qt::AlignLeft, qt(high), Ink::text);
        return rect.adjusted(0, row.height(), 0, 0);
    }

    QPainter& painter_;
    const Chart& chart_;
    const Look& look_;
    QFontMetricsF metrics_;
    double gap_;
    double labelWidth_ = 0;
    std::vector<std::pair<QRectF, const Series*>> samples_;
};

}  // namespace

ChartLayout paintChart(QPainter& painter, const QRectF& rect, const Chart& chart, const Look& look, QtPlot* plot,
                       bool listsHidden) {
    ChartLayout layout;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    Frame frame(painter, chart, look);
    frame.listsHidden = listsHidden;
    if (chart.message.empty()) layout.area = frame.arrange(frame.legend(rect, layout));
    if (layout.area.rect.width() > 12 && layout.area.rect.height() > 12) {
        paintUnderLines(painter, chart, layout.area, look);
        const PlotLines lines = plotLinesOf(painter, chart, layout.area, frame.xTicks, frame.yTicks, look);
        if (plot != nullptr)
            plot->paint(painter, lines, layout.area);
        else
            paintPlotLines(painter, lines, layout.area);
        frame.legendSamples(lines.undashed);
        layout.undashed = lines.undashed;
        paintOverLines(painter, chart, layout.area, look);
        frame.labels(layout.area);
    } else {
        layout.area.rect = {};
        paintMessage(painter, rect, chart.message, look);
    }
    painter.restore();
    return layout;
}

void paintCursor(QPainter& painter, const Chart& chart, const PlotArea& area, int iteration, double veil,
                 const Look& look) {
    if (!chart.xOfIteration || iteration >= chart.iterations || area.rect.isEmpty()) return;
    const double x = area.place({chart.xOfIteration(iteration), 1}).x();
    if (iteration + 1 < chart.iterations && veil > 0) {
        // A cell or a bar reaches halfway to the next iteration, and keeps its true colour.
        const bool wide = chart.heat || (!chart.series.empty() && chart.series.front().mark == Mark::Bars);
        const double from =
            wide ? (x + area.place({chart.xOfIteration(iteration + 1), 1}).x()) / 2 : x + 3 * look.scale();
        if (from < area.rect.right())
            painter.fillRect(
                QRectF(QPointF(from, area.rect.top()), area.rect.bottomRight() - QPointF(0, 1)) & area.rect,
                look.colour(Ink::paper, veil));
    }
    painter.setPen(QPen(look.colour(Ink::text, 0.55), look.scale()));
    if (x >= area.rect.left() && x <= area.rect.right())
        painter.drawLine(QLineF(x, area.rect.top(), x, area.rect.bottom()));
}

QRectF paintWrapped(QPainter& painter, QRectF rect, const QString& text, const QFont& font, const QColor& colour) {
    if (text.isEmpty()) return rect;
    painter.setFont(font);
    painter.setPen(colour);
    QRectF used;
    painter.drawText(rect, Qt::TextWordWrap | Qt::TextDontClip, text, &used);
    return rect.adjusted(0, used.height(), 0, 0);
}

QRectF paintTitles(QPainter& painter, QRectF rect, const std::string& title, const std::string& subtitle,
                   const Look& look) {
    rect = paintWrapped(painter, rect, qt(title), look.font(1.2, true), look.colour(Ink::text));
    return paintWrapped(painter, rect, qt(subtitle), look.font(), look.colour(Ink::muted))
        .adjusted(0, 6 * look.scale(), 0, 0);
}

void paintMessage(QPainter& painter, const QRectF& rect, const std::string& message, const Look& look) {
    painter.setFont(look.font(1.05));
    painter.setPen(look.colour(Ink::muted));
    painter.drawText(rect.adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap, qt(message));
}

}  // namespace dualscope
