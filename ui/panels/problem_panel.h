#pragma once

#include <QListWidget>

#include "ui/panels/stock_form.h"
#include "ui/workspace/editor.h"

class QLabel;

namespace dualscope {

/// The problem, to read and to edit: stocks and items, or a model's rows with the linking ones ticked.
class ProblemPanel : public QWidget {
public:
    ProblemPanel(Workspace& workspace, Editor& editor);

private:
    void refresh(unsigned changes);
    void showItems(const SharedProblem& problem);
    void showRows(const BlockModel& model);
    /// Returns whether the edit was taken.
    bool editOrder(const std::function<void(Order&)>& edit);
    void relink();

    Workspace& workspace_;
    Editor& editor_;
    QLabel* name_;
    QLabel* facts_;
    QWidget* orderPart_ = new QWidget;
    StockForm* stocks_ = new StockForm(true);
    Grid* items_;
    QListWidget* rows_ = new QListWidget;
    std::weak_ptr<const Problem> listed_;
};

}  // namespace dualscope
