#pragma once

#include <QComboBox>
#include <QLabel>
#include <QVBoxLayout>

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
    /// The search that the run on show is a node of, or null.
    const Study* searchAbove() const;

    Workspace& workspace_;
    QComboBox* method_;
    QLabel* figures_;
    DataView* cuts_;
    QWidget* search_ = new QWidget;
    QWidget* right_ = new QWidget;
    QWidget* list_ = nullptr;
    QVBoxLayout *belowPlan_ = nullptr, *belowBeside_ = nullptr;
    ViewPane* beside_;
    QWidget* back_;
    std::vector<QWidget*> needPlan_, besideTree_;
    bool treeEnlarged_ = false;
};

}  // namespace dualscope
