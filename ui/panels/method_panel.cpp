#include "ui/panels/method_panel.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QStandardItemModel>

#include "solver/support/text.h"
#include "ui/common/widgets.h"
#include "ui/dialogs/dialogs.h"

namespace dualscope {

MethodPanel::MethodPanel(Workspace& workspace) : workspace_(workspace), summary_(makeLabel({}, "quiet", true)) {
    QStringList titles;
    for (const MethodInfo& method : methods()) titles << qt(method.title);
    method_ = makeChoice("Method", "How columns are generated", titles, [this](int k) {
        apply({{"method", std::string(methods()[k].name)}});
    });
    for (int k = 0; k < countOf(methods()); ++k)
        method_->setItemData(k, plainTip(qt(methods()[k].summary)), Qt::ToolTipRole);

    auto* more = new QWidget;
    auto* form = new QFormLayout(more);
    for (QFormLayout* layout : {form, parameters_}) {
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setVerticalSpacing(3);
    }
    form->addRow(addSwitch("dual-cuts", "Dual cuts", "Add cost-free columns that trade a piece for narrower ones"));
    form->addRow(addSwitch("merge-widths", "Merge equal widths", "Items of one width share a row of the master"));
    addChoice(form, "start", "Start", "The columns of the first master", startNames,
              {"default", "one piece each", "first-fit decreasing", "your own…"});
    addChoice(form, "patterns", "Patterns", "Whether a pattern may hold more copies than are demanded", patternsNames,
              {"unbounded", "bounded"});
    addChoice(form, "pricing", "Pricing", "How the knapsack is solved; all three are exact", pricingNames,
              {"fast", "textbook table", "CBC"});
    addChoice(form, "integer", "Plan", "How the plan in whole numbers is made", integerNames,
              {"none", "round", "mip", "dive", "exact"});
    addText(form, "tolerance", "Tolerance", "ε: the run stops once no reduced cost is below −ε times the stock's cost",
            "1e-7");
    addText(form, "max-iterations", "Iterations", "Stop after this iteration", "no limit");
    addText(form, "time-limit", "Seconds", "Stop after so much solving", "no limit");

    QVBoxLayout* layout = columnIn(this, 0, 4);
    for (QWidget* widget : std::initializer_list<QWidget*>{makeLabel("METHOD", "heading"), method_, summary_})
        layout->addWidget(widget);
    layout->addLayout(parameters_);
    layout->addWidget(makeFold("More options", "Dual cuts, starting columns, pricing, the plan and limits", more));
    workspace.follow(this, 0, [this](unsigned) { refresh(); });
}

QWidget* MethodPanel::addSwitch(const char* key, const QString& name, const QString& tip) {
    auto* box = described(new QCheckBox(name), name, tip);
    connect(box, &QCheckBox::clicked, this, [this, key](bool on) { apply({{key, on ? "true" : "false"}}); });
    displays_.emplace_back([box, key](const auto& words) { box->setChecked(words.contains(key)); });
    return forCuttingOnly_.emplace_back(box);
}

void MethodPanel::addChoice(QFormLayout* form, const char* key, const QString& name, const QString& tip,
                            std::span<const std::string_view> values, const QStringList& entries) {
    QComboBox* choice = makeChoice(name, tip, entries, [this, key, values](int k) {
        if (values[k] != "own") return apply({{key, std::string(values[k])}});
        refresh();
        openStartDialog(window(), workspace_);
    });
    form->addRow(name, choice);
    displays_.emplace_back([=](const auto& words) {
        const std::string value = words.contains(key)
                                      ? words.at(key)
                                      : (values.back() == "own" && words.contains("start-patterns")
                                             ? "own"
                                             : (values.back() == "exact" ? "round" : std::string(values[0])));
        choice->setCurrentIndex(static_cast<int>(std::find(values.begin(), values.end(), value) - values.begin()));
    });
    if (std::string_view(key) != "integer") forCuttingOnly_.push_back(choice);
}

void MethodPanel::addText(QFormLayout* form, const char* key, const QString& name, const QString& tip,
                          const QString& standard) {
    auto* field = described(new QLineEdit, name, tip);
    field->setPlaceholderText(standard);
    form->addRow(name, field);
    connect(field, &QLineEdit::editingFinished, this, [this, field, key] {
        if (!field->isModified()) return;
        field->setModified(false);
        OptionWords words = wordsOf(workspace_.run().options);
        std::erase_if(words, [key](const auto& word) { return word.first == key; });
        if (!field->text().trimmed().isEmpty())
            words.emplace_back(key, field->text().trimmed().replace(',', '.').toStdString());
        if (!workspace_.attempt([&] { applyOptions(withWords({}, words)); })) refresh();
    });
    displays_.emplace_back(
        [field, key](const auto& words) { field->setText(words.contains(key) ? qt(words.at(key)) : ""); });
}

void MethodPanel::apply(const OptionWords& words) {
    if (!workspace_.attempt([&] { applyOptions(withWords(workspace_.run().options, words)); })) refresh();
}

void MethodPanel::applyOptions(Options options) {
    if (options != workspace_.run().options) workspace_.restart(workspace_.run().problem, std::move(options));
}

void MethodPanel::rebuildParameters(const MethodInfo& method) {
    parameterDisplays_.clear();
    while (parameters_->rowCount() > 0) parameters_->removeRow(0);
    for (const Parameter& parameter : method.parameters) {
        auto* spin = described(new QDoubleSpinBox, qt(parameter.key), sentence(qt(parameter.help)));
        spin->setDecimals(parameter.whole ? 0 : (parameter.least > 0 ? 3 : 2));
        spin->setRange(parameter.least, parameter.most);
        spin->setSingleStep(parameter.key == "pieces" ? 2 : (parameter.whole ? 1 : 0.1));
        spin->setKeyboardTracking(false);
        auto* adapts =
            described(new QCheckBox("auto"), "Automatic " + qt(parameter.key), "Adapt the weight during the run");
        const auto send = [=, this, &parameter] {
            apply({{std::string(parameter.key), adapts->isChecked() ? "auto" : shortNumber(spin->value())}});
        };
        connect(spin, &QDoubleSpinBox::valueChanged, this, send);
        connect(adapts, &QCheckBox::clicked, this, send);
        parameters_->addRow(qt(parameter.symbol), rowOf({spin, adapts}));
        adapts->setVisible(parameter.allowsAuto);
        parameterDisplays_.emplace_back([=, &parameter](const Options& options) {
            const QSignalBlocker quiet(spin);
            adapts->setChecked(parameter.allowsAuto && parameter.valueIn(options) == automatic);
            spin->setEnabled(!adapts->isChecked());
            spin->setValue(adapts->isChecked() ? parameter.standard : parameter.valueIn(options));
        });
    }
}

void MethodPanel::refresh() {
    const Run& run = workspace_.run();
    const MethodInfo& method = methodNamed(run.options.method);
    const bool cutting = run.problem->cutting() != nullptr;
    method_->setCurrentIndex(static_cast<int>(&method - methods().data()));
    summary_->setText(qt(method.summary));
    for (int k = 0; k < countOf(methods()); ++k)
        static_cast<QStandardItemModel*>(method_->model())->item(k)->setEnabled(cutting || !methods()[k].cuttingOnly);
    for (QWidget* widget : forCuttingOnly_) widget->setEnabled(cutting);
    if (std::exchange(shownMethod_, &method) != &method) rebuildParameters(method);
    for (const auto& display : parameterDisplays_) display(run.options);
    const OptionWords words = wordsOf(adjusted(run.options));
    for (const auto& display : displays_) display({words.begin(), words.end()});
}

}  // namespace dualscope
