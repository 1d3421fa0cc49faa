#pragma once

#include <QGridLayout>

#include "ui/panes/view_pane.h"

namespace dualscope {

/// Four panes, each of which can show any view. Each kind of problem has its own choice of four.
class ExplorePage : public QWidget {
public:
    explicit ExplorePage(Workspace& workspace);

    ViewPane& pane(int slot) const { return *panes_.at(slot); }
    /// Gives the view most of the page and a frame, without changing the remembered choice. Null undoes it.
    void pointAt(const View* view);

    /// Fills the page with the pane in this slot; −1 brings all four back.
    void enlarge(int slot);
    int enlarged() const { return enlarged_; }

    /// What the four panes show, or would show if none were enlarged.
    std::array<const View*, 4> chosenViews() const;
    QStringList choices() const { return choices_; }
    /// Four names for each kind, in the order of kinds(). What is missing or unknown gets the defaults.
    void setChoices(const QStringList& names);

private:
    int firstChoice() const;
    void arrange();

    Workspace& workspace_;
    QGridLayout* grid_ = new QGridLayout(this);
    std::array<ViewPane*, 4> panes_{};
    QStringList choices_;
    int enlarged_ = -1;
    const View* pointed_ = nullptr;
};

}  // namespace dualscope
