#pragma once

#include "ui/panes/figure_frame.h"

class QComboBox;

namespace dualscope {

/// A node of a search is opened as a problem with this and its number for a name.
inline std::string nodeNamePrefix(const Problem& searched) { return searched.name() + ", node "; }

/// A frame that follows the workspace with one view. On the Explore page, its title chooses among them.
class ViewPane : public FigureFrame {
public:
    /// With `onEnlarge`, it has a button for that.
    ViewPane(Workspace& workspace, std::string_view view, std::function<void()> onEnlarge = {});

    const View& view() const { return *view_; }
    void setView(const View& view);
    Exhibit exhibit() const override;

    /// The user chose another view.
    std::function<void()> onViewChosen;

private:
    void refresh(unsigned changes);
    void fillChooser(QMenu& menu);
    void refreshTools(unsigned changes);
    void picked(const Pick& pick);

    const View* view_;
    QComboBox* heatMode_;
    std::array<QComboBox*, 2> rows_{};
    bool rowsListed_ = false;
    bool cut_ = false;  ///< the figure on show ends at the cursor
};

}  // namespace dualscope
