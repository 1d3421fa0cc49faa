#pragma once

#include <QComboBox>
#include <QLabel>
#include <QVBoxLayout>

#include <QCheckBox>
#include <QSpinBox>
#include "ui/common/data_view.h"
#include "ui/panes/view_pane.h"
#include "ui/workspace/workspace.h"

namespace dualscope {

/// The plan in whole numbers: its picture, its list, and the search that found it.
class PlanPage : public QWidget {
public:
    explicit PlanPage(Workspace& workspace);

    void print();

private:
    void refresh();
    QWidget* makeTree();
    void solveWith(const std::function<void(Options&)>& change);
    void refreshSearch();
    QString standing() const;

    Workspace& workspace_;
    QComboBox* method_;
    QLabel* figures_;
    DataView* cuts_;
    QWidget* search_ = new QWidget;
    QWidget* right_ = new QWidget;
    QWidget* list_ = nullptr;
    QVBoxLayout *belowPlan_ = nullptr, *belowBeside_ = nullptr;
    ViewPane* beside_;
    QCheckBox* withCuts_;
    QWidget* stopDive_;
    QLabel* marked_;
    QSpinBox* node_ = nullptr;
    QWidget* openNode_ = nullptr;
    std::vector<QWidget*> needPlan_, besideTree_;
    bool treeEnlarged_ = false;
};

}  // namespace dualscope
