#include "ui/problems/routing/capacity_question.h"

#include <fmt/format.h>
#include <QLineEdit>
#include "solver/problems/routing/readers/load_territory.h"
#include "solver/problems/routing/routing_kind.h"
#include "solver/support/text.h"
#include "ui/common/widgets.h"

namespace dualscope {

namespace {

/// A comma is refused, as "1,200" could mean two things.
std::optional<double> capacityTyped(const QString& text) {
    if (text.trimmed().compare("unlimited", Qt::CaseInsensitive) == 0) return infinity;
    const auto number = parseDouble(text.trimmed().toStdString());
    return number && *number > 0 && *number <= limits::routingNumber ? number : std::nullopt;
}

void openCapacityDialog(QWidget* parent, const Loaded& unlimited, const MissingCapacity& missing,
                        const std::function<void(SharedProblem)>& accepted) {
    const Territory& territory = routingOf(*unlimited.problem)->territory();
    QDialog* dialog = makeDialog(parent, "Vehicle capacity");
    auto* field = described(new QLineEdit, "Capacity", "What one vehicle carries, in the unit of the demands");
    field->setPlaceholderText("such as 12.5, or unlimited");
    QPushButton* open =
        makeButton("Open", "Solve the problem with this capacity", [=, name = unlimited.problem->name()] {
            Territory limited = territory;
            limited.capacity = capacityTyped(field->text()).value_or(infinity);
            dialog->accept();
            accepted(makeRouting(name, std::move(limited)));
        });
    open->setEnabled(false);
    QObject::connect(field, &QLineEdit::textChanged, open,
                     [open](const QString& text) { open->setEnabled(capacityTyped(text).has_value()); });

    QVBoxLayout* column = columnIn(dialog, 16, 10);
    column->addWidget(makeLabel(
        qt(fmt::format(
            "The file has {}, with demands of up to {} and {} in all. It does not say what a vehicle carries.",
            counted(territory.customerCount(), "customer"), shortNumber(missing.largestDemand()),
            shortNumber(missing.totalDemand()))),
        "", true));
    column->addLayout(rowOf({makeLabel("Capacity"), field}));
    if (!unlimited.notes.empty()) column->addWidget(makeLabel(qt(notesText(unlimited.notes)), "quiet", true));
    column->addLayout(dialogButtons(dialog, open));
    dialog->setMinimumWidth(400);
    dialog->open();
}

}  // namespace

Question askAboutCapacity(const Source& source, const LoadSettings& settings) {
    try {
        readRoutingFile(source, settings);
        return {};
    } catch (const MissingCapacity& missing) {
        LoadSettings without = settings;
        without.words.emplace_back("capacity", "unlimited");
        return [missing, unlimited = readRoutingFile(source, without)](
                   QWidget* parent, const Look&, const std::function<void(SharedProblem)>& accepted) {
            openCapacityDialog(parent, unlimited, missing, accepted);
        };
    }
}

}  // namespace dualscope
