#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "figures/problems/pictures.h"
#include "figures/stage/excerpt.h"

namespace dualscope {
namespace {

/// The master, typeset: each column under its picture, demands and prices beside the rows, and uses below.
class MatrixPicture {
public:
    MatrixPicture(Canvas& canvas, Rect rect, const StageMoment& moment)
        : canvas_(canvas), moment_(moment), problem_(moment.problem()), words_(problem_.words()), em_(canvas.em()) {
        showsCosts_ = words_.unit.empty();
        footer_ = rect.takeBottom(1.5 * em_);
        const double head = picturesOf(problem_).columnHeight() * em_;
        const int otherLines = showsCosts_ ? 2 : 1;
        const int mostRows = std::max(1, static_cast<int>((rect.height - head) / (1.22 * em_)) - otherLines);
        measureSides(excerptOf(moment, mostRows, 1000).rows, rect.width);
        const double across = rect.width - labelWidth_ - sideWidth_ - priceWidth_;
        excerpt_ = excerptOf(moment, mostRows, std::max(1, static_cast<int>(across / (3.7 * em_))));
        cellWidth_ = std::min(9 * em_, across / std::max(1, countOf(excerpt_.columns)));
        pitch_ = std::min(2.3 * em_, (rect.height - head) / (countOf(excerpt_.rows) + otherLines));

        const double width = labelWidth_ + cellWidth_ * countOf(excerpt_.columns) + sideWidth_ + priceWidth_;
        const double height = head + pitch_ * (countOf(excerpt_.rows) + otherLines);
        whole_ = {rect.centre().x - width / 2, rect.centre().y - height / 2, width, height};
        head_ = {whole_.x, whole_.y, width, head};
        footer_.y = std::min(footer_.y, whole_.bottom() + 0.6 * em_);
    }

    void draw() {
        for (int k = 0; k < countOf(excerpt_.columns); ++k) drawColumn(k);
        for (int k = 0; k < countOf(excerpt_.rows); ++k) drawRow(k);
        const double sides = whole_.right() - sideWidth_ - priceWidth_;
        const double headings = topOf(0) - 0.75 * em_;
        canvas_.text({sides + sideWidth_ / 2, headings}, words_.carrier.empty() ? "limit" : "wanted", {Ink::muted});
        canvas_.text({whole_.right() - priceWidth_ / 2, headings}, "price", {Ink::value, Align::Centre, true});
        if (showsCosts_)
            canvas_.text({whole_.x, topOf(-1) + pitch_ / 2}, problem_.sign() > 0 ? "cost" : "gain",
                         {Ink::muted, Align::Left});

        const Rect uses{whole_.x, topOf(countOf(excerpt_.rows)), whole_.width, pitch_};
        for (const double y : {topOf(0), uses.y})
            canvas_.path({{whole_.x, y}, {whole_.right(), y}}, stroked(Ink::muted, 0.7));
        canvas_.text({uses.x, uses.centre().y}, "use", {Ink::muted, Align::Left});
        canvas_.textIn({sides, uses.y, sideWidth_ + priceWidth_, pitch_}, total(), {.bold = true});
        drawFooter();
    }

private:
    std::string total() const {
        if (!moment_.master.value) return "not enough";
        const std::string value = moment_.unless("value", moment_.numerals.value());
        return words_.unit.empty() ? "value " + value : fmt::format("= {} {}s", value, words_.unit);
    }

    void measureSides(const std::vector<int>& rows, double width) {
        labelWidth_ = 3 * em_;
        sideWidth_ = 4.3 * em_;
        priceWidth_ = 4 * em_;
        for (const int row : rows) {
            labelWidth_ =
                std::max(labelWidth_, std::min(0.24 * width, canvas_.widthOf(problem_.rowLabel(row)) + 1.7 * em_));
            sideWidth_ = std::max(sideWidth_, canvas_.widthOf(sideText(moment_, row)) + em_);
            priceWidth_ = std::max(priceWidth_, canvas_.widthOf(moment_.numerals.price(row)) + 2.2 * em_);
        }
        sideWidth_ = std::max(sideWidth_, canvas_.widthOf(total(), {.bold = true}) + 0.3 * em_ - priceWidth_);
    }

    double topOf(int place) const { return head_.bottom() + pitch_ * (place + (showsCosts_ ? 1 : 0)); }
    const Column& columnAt(int id) const { return moment_.scene.trace().column(id).column; }

    /// The column whose reduced cost is worked out, or −1.
    int pointed() const {
        for (const int id : {moment_.settings().pointed, moment_.scene.selected.column, excerpt_.firstNew})
            if (std::find(excerpt_.columns.begin(), excerpt_.columns.end(), id) != excerpt_.columns.end()) return id;
        return -1;
    }

    void drawColumn(int place) {
        const int id = excerpt_.columns[place];
        const Column& column = columnAt(id);
        const bool isNew = id >= excerpt_.firstNew;
        const double arrived = isNew ? moment_.progressOf(Phase::Update) : 1;
        const Rect slot{whole_.x + labelWidth_ + place * cellWidth_, whole_.y - (1 - arrived) * 2.5 * em_, cellWidth_,
                        whole_.height};
        const double lift = slot.y - whole_.y;
        if (isNew || id == pointed())
            canvas_.box(slot.inset(0.05 * em_, -0.15 * em_), filled(isNew ? Ink::good : Ink::muted, 0.13), 0.3 * em_);
        canvas_.spot({slot, {-1, id}, problem_.columnText(column)});
        picturesOf(problem_).drawColumn(
            canvas_, Rect{slot.x, slot.y, slot.width, head_.height}.inset(0.25 * em_, 0.25 * em_), problem_, column);

        const bool idle = !isNew && moment_.master.uses[id] == 0 && !moment_.hides("uses");
        const auto cell = [&](int line, const std::string& text, const Lettering& lettering) {
            canvas_.textIn({slot.x, topOf(line) + lift, slot.width, pitch_}, text, lettering);
        };
        if (showsCosts_) cell(-1, moment_.numerals.given(problem_.sign() * column.cost), {Ink::muted});
        for (int k = 0; k < countOf(excerpt_.rows); ++k) {
            const double entry = valueAt(column.rows, excerpt_.rows[k]);
            cell(k, entry == 0 ? "·" : moment_.numerals.given(entry), {entry == 0 || idle ? Ink::muted : Ink::text});
        }
        if (isNew)
            cell(countOf(excerpt_.rows), "new", {Ink::good, Align::Centre, true});
        else
            cell(countOf(excerpt_.rows), moment_.unless("uses", moment_.numerals.use(id)),
                 {idle ? Ink::muted : Ink::text, Align::Centre, !idle});
    }

    /// Up or down since the master before, which may be the one without the student's change.
    const char* trendOf(int row) const {
        const Scene& scene = moment_.scene;
        const int before = scene.cursor.iteration - (moment_.settings().hands == Hands::None ? 1 : 0);
        if (before < 0 || moment_.hides("prices")) return "";
        const double change = problem_.sign() * (moment_.master.duals[row] - (*scene.trace()[before].duals)[row]);
        if (std::abs(change) < 1e-9) return "";
        return change > 0 ? "↑" : "↓";
    }

    void drawRow(int place) {
        const int row = excerpt_.rows[place];
        const Rect line{whole_.x, topOf(place), whole_.width, pitch_};
        const double middle = line.centre().y;
        if (row == moment_.scene.selected.row) canvas_.box(line, {.fill = inkOfRow(problem_, row), .opacity = 0.12});
        canvas_.box({line.x, middle - 0.35 * em_, 0.7 * em_, 0.7 * em_}, filled(inkOfRow(problem_, row)), 0.12 * em_);
        canvas_.textIn({line.x + 1.1 * em_, line.y, labelWidth_ - 1.2 * em_, pitch_}, problem_.rowLabel(row),
                       {.align = Align::Left});
        canvas_.spot({{line.x, line.y, labelWidth_, pitch_}, {row}, problem_.uniqueRowLabel(row)});
        canvas_.text({line.right() - priceWidth_ - sideWidth_ / 2, middle}, sideText(moment_, row));
        canvas_.text({line.right() - priceWidth_ / 2, middle}, moment_.unless("prices", moment_.numerals.price(row)),
                     {Ink::value, Align::Centre, true});
        canvas_.text({line.right(), middle}, trendOf(row), {Ink::value, Align::Right});
    }

    void drawFooter() {
        if (pointed() < 0 || moment_.scene.record().shortfall)
            return canvas_.textIn(footer_, excerpt_.note, {Ink::muted});
        const std::string brief = excerpt_.note.empty() ? "" : "an excerpt";
        const bool roomy = canvas_.widthOf(excerpt_.note) < 0.45 * footer_.width;
        canvas_.textIn(footer_.takeRight(canvas_.widthOf(roomy ? excerpt_.note : brief)), roomy ? excerpt_.note : brief,
                       {Ink::muted});
        const std::string lead = "reduced cost: ";
        canvas_.textIn(
            footer_,
            lead + reducedCostSum(moment_, columnAt(pointed()), canvas_, footer_.width - canvas_.widthOf(lead)),
            {pointed() >= excerpt_.firstNew ? Ink::good : Ink::text});
    }

    Canvas& canvas_;
    const StageMoment& moment_;
    const Problem& problem_;
    const Words words_;
    double em_;
    Excerpt excerpt_;
    Rect whole_, head_, footer_;
    double labelWidth_ = 0, sideWidth_ = 0, priceWidth_ = 0, cellWidth_ = 0, pitch_ = 0;
    bool showsCosts_ = false;
};

}  // namespace

void drawMatrix(Canvas& canvas, Rect rect, const StageMoment& moment) { MatrixPicture(canvas, rect, moment).draw(); }

}  // namespace dualscope
