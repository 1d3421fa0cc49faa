#include "solver/formats/run_json.h"

#include <nlohmann/json.hpp>

#include "solver/analysis/narration.h"
#include "solver/analysis/standing.h"
#include "solver/methods/option_text.h"

namespace dualscope {
namespace {

using Json = nlohmann::ordered_json;

Json number(std::optional<double> value) {
    if (!value || !std::isfinite(*value)) return nullptr;
    return *value + 0.0;  // no −0
}

Json wholeIfPossible(double value) {
    return value == std::floor(value) && std::abs(value) < 1e15 ? Json(static_cast<std::int64_t>(value)) : Json(value);
}

/// A, B, …, Z, AA, …
std::string letters(int index) {
    return (index >= 26 ? letters(index / 26 - 1) : "") + static_cast<char>('A' + index % 26);
}

std::string dumped(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

class RunWriter {
public:
    explicit RunWriter(const Run& run)
        : run_(run), problem_(*run.problem), cutting_(problem_.cutting()), model_(problem_.blocks()) {}

    Json summary() const {
        const Outcome outcome = outcomeSoFar(run_);
        Json json{{"status", nameOf(outcome.status, statusNames)},
                  {"lp_value", inSense(outcome.value)},
                  {"bound", inSense(outcome.bound)}};
        if (cutting_)
            json["material_bound"] = cutting_->materialBound();
        else
            json["relaxation_value"] = inSense(run_.relaxation);
        if (!outcome.reason.empty()) json["reason"] = outcome.reason;
        json["iterations"] = outcome.lastIteration;
        json["columns"] = outcome.columns;
        json["pricing_calls"] = outcome.pricingCalls;
        const double integer = run_.integer ? run_.integer->seconds : 0;
        json["seconds"] = {{"total", outcome.masterSeconds + outcome.pricingSeconds + integer},
                           {"master", outcome.masterSeconds},
                           {"pricing", outcome.pricingSeconds},
                           {"integer", integer}};
        for (const auto& [key, text] : wordsOf(run_.options)) json["options"][key] = text;
        describeProblem(json);
        putDuals(json, outcome.duals);
        json["solution"] = Json::array();
        for (const auto& [entry, times] : outcome.solution)
            json["solution"].push_back(with(column(entry), "times", times));
        if (model_) json["values"] = outcome.value ? named(model_->recover(outcome.solution)) : Json();
        json["plan"] = run_.plan() ? plan(*run_.plan()) : Json();
        if (run_.integer && !run_.integer->note.empty()) json["plan_note"] = run_.integer->note;
        return json;
    }

    Json startColumns(bool cuts) const {
        Json list = Json::array();
        for (int id = 0; id < run_.trace.columnCount() && run_.trace.column(id).born < 0; ++id)
            if ((run_.trace.column(id).origin == Origin::DualCut) == cuts)
                list.push_back(column(run_.trace.column(id).column));
        return list;
    }

    Json iteration(const Iteration& record, bool explain) const {
        Json json{{"iteration", record.index}, {"rmp_value", inSense(record.rmpValue)}};
        if (record.shortfall) json["shortfall"] = *record.shortfall;
        putDuals(json, *record.duals);
        json["reduced_cost"] = inSense(record.reducedCost);
        json["bounds"] = {{"lagrangian", inSense(record.bounds.lagrangian)},
                          {"farley", inSense(record.bounds.farley)},
                          {"best", inSense(record.bestBound)}};
        json["priced"] = Json::array();
        for (const PricedPoint& point : record.priced) {
            Json entry;
            putDuals(entry, *point.duals);
            entry["value"] = inSense(point.value);
            entry["exact"] = point.exact;
            if (point.misPrice) entry["mis_price"] = true;
            json["priced"].push_back(std::move(entry));
        }
        const Stabiliser& stabiliser = record.stabiliser;
        json["centre"] = stabiliser.centre ? prices(*stabiliser.centre, 0, problem_.mainRowCount()) : Json();
        for (const Penalty& box : stabiliser.boxes)
            json["boxes"].push_back({{"radius", box.radius}, {"slope", number(box.slope)}});
        if (stabiliser.spring) json["penalty_weight"] = *stabiliser.spring;
        json["added"] = Json::array();
        for (const ColumnRecord& born : record.added)
            json["added"].push_back(with(column(born.column), "reduced_cost", inSense(born.reducedCost)));
        if (explain) json["explanation"] = narrateIteration(run_, record.index);
        return json;
    }

private:
    static Json with(Json json, const char* key, Json value) {
        json[key] = std::move(value);
        return json;
    }

    Json inSense(std::optional<double> value) const { return value ? number(problem_.sign() * *value) : Json(); }

    Json prices(const Duals& duals, int first, int end) const {
        Json list = Json::array();
        for (int r = first; r < std::min(end, countOf(duals)); ++r) list.push_back(inSense(duals[r]));
        return list;
    }

    void putDuals(Json& json, const Duals& duals) const {
        json["duals"] = prices(duals, 0, problem_.mainRowCount());
        if (model_) json["convexity_duals"] = prices(duals, problem_.mainRowCount(), problem_.rowCount());
        if (model_ || countOf(duals) <= problem_.mainRowCount()) return;
        for (int s = 0; s < cutting_->stockCount(); ++s)
            json["stock_duals"].push_back(cutting_->stockRow(s) ? duals[*cutting_->stockRow(s)] : 0.0);
    }

    void describeProblem(Json& json) const {
        if (model_) {
            json["sense"] = model_->model().maximise ? "max" : "min";
            json["blocks"] = model_->blocks().size();
            json["linking_rows"] = Json::array();
            for (int r = 0; r < problem_.mainRowCount(); ++r) json["linking_rows"].push_back(problem_.rowLabel(r));
            return;
        }
        Json items = Json::array();
        for (const Item& item : cutting_->order().items)
            items.push_back({{"name", item.name.empty() ? letters(countOf(items)) : item.name},
                             {"width", wholeIfPossible(item.width.toDouble())},
                             {"demand", item.demand}});
        json["items"] = std::move(items);
        for (const Stock& stock : cutting_->order().stocks)
            json["stocks"].push_back({{"length", wholeIfPossible(stock.length.toDouble())},
                                      {"cost", wholeIfPossible(stock.cost.toDouble())},
                                      {"count", stock.count ? Json(*stock.count) : Json()}});
    }

    Json column(const Column& entry) const {
        if (cutting_) {
            const Pattern pattern = cutting_->patternOf(entry);
            return entry.kind == ColumnKind::Exchange ? Json{{"trade", pattern.pieces}}
                                                      : Json{{"stock", pattern.stock}, {"pieces", pattern.pieces}};
        }
        if (entry.kind == ColumnKind::Variable) return {{"kind", "variable"}, {"name", problem_.columnText(entry)}};
        const BlockFamily& family = model_->families()[entry.source];
        Json values = Json::object();
        for (const Entry& part : entry.point) values[family.model.variables[part.index].name] = part.value;
        return {{"kind", entry.kind == ColumnKind::Ray ? "ray" : "point"},
                {"block", family.blocks.front()},
                {"cost", inSense(entry.cost)},
                {"values", values}};
    }

    Json named(const std::vector<double>& values) const {
        Json::object_t json;
        for (int j = 0; j < countOf(values); ++j)
            json.emplace_back(model_->model().variables[j].name, number(values[j]));
        return json;
    }

    Json plan(const Plan& made) const {
        Json json{{"cost", wholeIfPossible(problem_.sign() * made.cost)},
                  {"bound", made.bound ? wholeIfPossible(problem_.sign() * *made.bound) : Json()},
                  {"optimal", made.optimal}};
        if (model_) return with(std::move(json), "values", named(made.values));
        for (const auto& [pattern, times] : made.rolls)
            json["patterns"].push_back(with(column(cutting_->columnOf(pattern)), "times", times));
        if (!run_.search.empty()) json["nodes"] = run_.search.size();
        return json;
    }

    const Run& run_;
    const Problem& problem_;
    const CuttingProblem* cutting_;
    const BlockModel* model_;
};

}  // namespace

void writeRunJson(std::ostream& out, const Run& run, const JsonExtras& extras) {
    const RunWriter writer(run);
    Json json = writer.summary();
    if (!extras.notes.empty()) json["notes"] = extras.notes;
    if (!extras.trace && !extras.explain) {
        out << dumped(json) << '\n';
        return;
    }
    json["initial"] = writer.startColumns(false);
    if (Json cuts = writer.startColumns(true); !cuts.empty()) json["dual_cuts"] = std::move(cuts);
    std::string head = dumped(json);
    head.pop_back();
    out << head << ",\"trace\":[";
    for (const SharedIteration& record : run.trace.iterations())
        out << (record->index == 0 ? "\n" : ",\n") << dumped(writer.iteration(*record, extras.explain));
    out << "]}\n";
}

}  // namespace dualscope
