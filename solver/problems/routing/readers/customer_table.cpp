#include "solver/problems/routing/readers/customer_table.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <map>
#include "solver/problems/routing/readers/customer_cells.h"
#include "solver/problems/routing/readers/customer_words.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace dualscope {

namespace {

bool hasHeading(const SheetRow& row, std::initializer_list<CustomerField> fields) {
    return std::any_of(row.cells.begin(), row.cells.end(), [&](const SheetCell& cell) {
        return std::find(fields.begin(), fields.end(), customerFieldOf(cell.text)) != fields.end();
    });
}

const SheetRow* headerOfCustomers(const Sheet& sheet) {
    using enum CustomerField;
    constexpr int mostTitleRows = 20;
    for (int k = 0; k < std::min(countOf(sheet.rows), mostTitleRows); ++k) {
        const SheetRow& row = sheet.rows[k];
        if ((hasHeading(row, {X}) && hasHeading(row, {Y})) || hasHeading(row, {Degrees})) return &row;
    }
    return nullptr;
}

class CustomerTable {
    using enum CustomerField;

public:
    CustomerTable(const Sheet& sheet, const SheetRow& header, const CustomerChoices& choices)
        : sheet_(sheet), header_(header), choices_(choices) {
        stated_.notes = sheet.notes;
        findColumns();
        numbers_.emplace(sheet, numberCells(), choices.decimalMark);
    }

    StatedTerritory read() {
        for (const SheetRow& row : sheet_.rows) {
            if (&row == &header_ || readFleetRow(row)) continue;
            if (&row < &header_ || isBesideThePoint(row))
                stated_.notes.push_back(fmt::format("line {} holds no customer, and is skipped", row.line));
            else if (isKept(row))
                addSite(row);
        }
        if (rows_.empty()) refuse(header_, "there are no customers below these headings");
        putDepotFirst();
        if (clockLine_ > 0 && plainTimeLine_ > 0)
            throw InputError(
                sheet_.file, plainTimeLine_,
                fmt::format("this window is in plain numbers, but line {} has clock times; write all alike",
                            clockLine_));
        if (clockLine_ > 0)
            stated_.notes.emplace_back(
                "clock times are read as minutes after midnight, and a unit of distance takes a minute to drive");
        return std::move(stated_);
    }

private:
    [[noreturn]] void refuse(const SheetRow& row, const std::string& cause) const {
        throw InputError(sheet_.file, row.line, cause);
    }

    const SheetCell& cell(const SheetRow& row, CustomerField field) const {
        static const SheetCell none;
        return columns_.contains(field) ? row.cell(columns_.at(field)) : none;
    }

    void findColumns() {
        const bool hasDemand = hasHeading(header_, {Demand});
        for (int column = 0; column < sheet_.columnCount(); ++column) {
            const std::string& heading = header_.cell(column).text;
            CustomerField field = customerFieldOf(heading);
            if (field == Quantity) field = hasDemand ? Unknown : Demand;
            if (field == OtherRule)
                refuse(header_,
                       fmt::format("the column {} states a rule that DualScope does not solve", cited(heading)));
            if ((field == Ready || field == Due || field == Service) && namesOtherTimeUnit(heading))
                refuse(header_, fmt::format("give {} in minutes or as clock times", cited(heading)));
            const bool isUsed = field != Unknown && field != Degrees && field != Length;
            if (isUsed && columns_.emplace(field, column).second) continue;
            if (isUsed && field != Name && field != Number)
                refuse(header_, fmt::format("the columns {} and {} mean the same; remove one",
                                            cited(cell(header_, field).text), cited(heading)));
            stated_.notes.push_back(fmt::format("column {}, {}, is not used", column + 1,
                                                heading.empty() ? "without a heading" : cited(heading)));
        }
        if (!columns_.contains(X) || !columns_.contains(Y))
            refuse(header_, "latitudes and longitudes are not read; give x and y on a flat map, such as in kilometres");
        if (columns_.contains(Window) && (columns_.contains(Ready) || columns_.contains(Due)))
            refuse(header_, "give the windows in one column or in two, but not both");
    }

    std::vector<SheetCell> numberCells() const {
        std::vector<SheetCell> cells;
        for (const SheetRow& row : sheet_.rows)
            for (const CustomerField field : {X, Y, Demand, Ready, Due, Service, Capacity})
                if (&row > &header_) cells.push_back(cell(row, field));
        return cells;
    }

    void setFleet(CustomerField field, const SheetCell& given, const SheetRow& row) {
        Territory& territory = stated_.territory;
        const double value =
            numbers_->read(given, row.line, field == Capacity ? "the capacity" : "the number of vehicles");
        if (field == Capacity) {
            if (value <= 0) refuse(row, "the capacity must be above 0");
            if (territory.capacity < infinity && territory.capacity != value)
                refuse(row, "this is a second capacity, but all vehicles must be alike");
            territory.capacity = value;
            return;
        }
        if (value < 1 || value > 1e6 || value != std::floor(value))
            refuse(row, "the number of vehicles must be a whole number from 1 to 1000000");
        if (territory.vehicles && *territory.vehicles != value) refuse(row, "this is a second number of vehicles");
        territory.vehicles = static_cast<int>(value);
    }

    /// Such as "Capacity: 100", in one cell or two.
    bool readFleetRow(const SheetRow& row) {
        const std::string& first = row.cell(0).text;
        const std::size_t colon = std::min(first.find_first_of(":="), first.size());
        const CustomerField field = customerFieldOf(first.substr(0, colon));
        if (row.cells.size() > 2 || (field != Capacity && field != Vehicles)) return false;
        const SheetCell rest{std::string(trimmed(std::string_view(first).substr(std::min(colon + 1, first.size()))))};
        setFleet(field, rest.text.empty() ? row.cell(1) : rest, row);
        return true;
    }

    /// A remark, a total, or the headings again.
    bool isBesideThePoint(const SheetRow& row) const {
        if (customerFieldOf(cell(row, X).text) == X) return true;
        const auto isTotal = [](const SheetCell& any) { return any.sumsColumn || namesTotal(any.text); };
        const bool isRemark = row.cells.size() == 1 && words(row.cells[0].text).size() > 1;
        const bool hasPlace = !cell(row, X).text.empty() && !cell(row, Y).text.empty();
        const bool startsWithTotal = lowerCase(row.cell(0).text) == "total";
        return isRemark || startsWithTotal || (!hasPlace && std::any_of(row.cells.begin(), row.cells.end(), isTotal));
    }

    bool isKept(const SheetRow& row) const {
        if (row.hidden && !choices_.keepHidden) refuse(row, "this row is hidden; give --hidden keep or --hidden skip");
        return !row.hidden || choices_.keepHidden.value_or(false);
    }

    double windowEnd(const SheetCell& given, const SheetRow& row, double open) {
        if (given.text.empty()) return open;
        const auto minutes = clockMinutes(given.text);
        const double time = minutes ? *minutes : numbers_->read(given, row.line, "a time that is not like 8:30");
        if (time != 0) (minutes ? clockLine_ : plainTimeLine_) = row.line;
        return time;
    }

    std::pair<SheetCell, SheetCell> windowCells(const SheetRow& row) const {
        const std::string& both = cell(row, Window).text;
        if (both.empty()) return {cell(row, Ready), cell(row, Due)};
        const std::string dashed = replaced(replaced(both, "–", "-"), " to ", "-");
        const auto ends = split(dashed, '-');
        if (ends.size() != 2) refuse(row, "the window must be like 8:00-12:00 or 30-90, not " + cited(both));
        return {{std::string(trimmed(ends[0]))}, {std::string(trimmed(ends[1]))}};
    }

    void addSite(const SheetRow& row) {
        const auto orZero = [&](CustomerField field, std::string_view what) {
            return cell(row, field).text.empty() ? 0 : numbers_->read(cell(row, field), row.line, what);
        };
        const auto [opens, closes] = windowCells(row);
        const auto serviceMinutes = clockMinutes(cell(row, Service).text);
        const Site site{cell(row, columns_.contains(Name) ? Name : Number).text,
                        numbers_->read(cell(row, X), row.line, "x"),
                        numbers_->read(cell(row, Y), row.line, "y"),
                        orZero(Demand, "the demand"),
                        windowEnd(opens, row, 0),
                        windowEnd(closes, row, infinity),
                        serviceMinutes ? *serviceMinutes : orZero(Service, "the service time")};
        checkSite(site, false, sheet_.file, row.line);
        for (const CustomerField field : {Capacity, Vehicles})
            if (!cell(row, field).text.empty()) setFleet(field, cell(row, field), row);
        if (customerFieldOf(cell(row, Role).text) == OtherRule)
            refuse(row, cited(cell(row, Role).text) + " is a kind of stop that DualScope does not solve");
        stated_.territory.sites.push_back(site);
        rows_.push_back(&row);
    }

    /// A customer may well be called "Home Depot", but it has a demand.
    bool isDepot(int site) const {
        const bool mustStandAlone = !columns_.contains(Demand) || stated_.territory.sites[site].demand > 0;
        const SheetRow& row = *rows_[site];
        return namesDepot(cell(row, Role).text, true) || namesDepot(cell(row, Number).text, true) ||
               namesDepot(cell(row, Name).text, mustStandAlone);
    }

    void putDepotFirst() {
        std::vector<Site>& sites = stated_.territory.sites;
        std::optional<int> named;
        for (int site = 0; site < countOf(sites); ++site) {
            if (!isDepot(site)) continue;
            if (named)
                refuse(*rows_[site], "this is a second depot, and DualScope does not solve problems with several");
            named = site;
        }
        const int depot = named.value_or(0);
        if (!named && sites[0].demand > 0)
            refuse(*rows_[0], "no row is named Depot, and the first has a demand; add a row for the depot");
        if (!named)
            stated_.notes.push_back(fmt::format("the first row, on line {}, is taken as the depot", rows_[0]->line));
        checkSite(sites[depot], true, sheet_.file, rows_[depot]->line);
        for (int site = 0; site < countOf(sites); ++site)
            if (site != depot && columns_.contains(Demand) && cell(*rows_[site], Demand).text.empty())
                stated_.notes.push_back(
                    fmt::format("line {} has no demand, so it is visited without a load", rows_[site]->line));
        std::rotate(sites.begin(), sites.begin() + depot, sites.begin() + depot + 1);
    }

    const Sheet& sheet_;
    const SheetRow& header_;
    CustomerChoices choices_;
    std::map<CustomerField, int> columns_;
    std::optional<CustomerNumbers> numbers_;
    StatedTerritory stated_;
    std::vector<const SheetRow*> rows_;  ///< of the sites, in the sheet's order
    int clockLine_ = 0, plainTimeLine_ = 0;
};

}  // namespace

bool holdsCustomers(const Sheet& sheet) {
    using enum CustomerField;
    const SheetRow* header = headerOfCustomers(sheet);
    if (header == nullptr || hasHeading(*header, {Length})) return false;
    const auto hasDepot = [](const SheetRow& row) {
        return std::any_of(row.cells.begin(), row.cells.end(),
                           [](const SheetCell& cell) { return namesDepot(cell.text, false); });
    };
    return hasHeading(*header, {Demand, Ready, Window, Service, Capacity, Degrees}) ||
           std::any_of(sheet.rows.begin(), sheet.rows.end(), hasDepot);
}

StatedTerritory readCustomers(const Sheet& sheet, const CustomerChoices& choices) {
    const SheetRow* header = headerOfCustomers(sheet);
    if (header == nullptr) throw InputError(sheet.file, 0, "there are no columns with the headings x and y");
    return CustomerTable(sheet, *header, choices).read();
}

}  // namespace dualscope
