#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "figures/figure.h"

/// What the user asks of an exported figure. What is not set stays as the view has it.
namespace dualscope {

enum class LegendPlace { Above, Below, Right, TopLeft, TopRight, BottomLeft, BottomRight, None };
inline constexpr std::array<std::string_view, 8> legendPlaceNames{
    "above", "below", "right", "top-left", "top-right", "bottom-left", "bottom-right", "none"};

struct AxisStyle {
    std::optional<std::string> title;
    std::optional<double> lower, upper;
    std::optional<bool> log;
    bool operator==(const AxisStyle&) const = default;
};

struct PanelStyle {
    std::string view;  ///< empty for the first panel, whose view is the figure's
    std::optional<std::string> title, subtitle;
    AxisStyle x, y;
    std::map<std::string, std::string> names;  ///< this and `hidden` go by the name that the view gives a series
    std::map<std::string, bool> hidden;
    std::map<int, std::string> notes;  ///< by iteration
    std::optional<LegendPlace> legend;
    bool operator==(const PanelStyle&) const = default;
};

inline constexpr int mostPanels = 6;

struct FigureStyle {
    std::vector<PanelStyle> panels = std::vector<PanelStyle>(1);
    bool sideBySide = false;
    bool serif = false;
    std::optional<std::pair<int, int>> paper;  ///< width and height in millimetres
    std::optional<int> fontPoints, dotsPerInch;
    Theme theme = Theme::Light;
    bool operator==(const FigureStyle&) const = default;
};

/// Options of the command line, without their dashes, in order: `panel` begins the next panel.
using StyleWords = std::vector<std::pair<std::string, std::string>>;

StyleWords styleWords(const FigureStyle& style);
/// Throws InputError, which names the option.
FigureStyle styleFrom(const StyleWords& options);

/// As a saved run holds it: a line `OPTION VALUE` for each word.
std::string styleText(const FigureStyle& style);
/// The plain style, if the text is damaged.
FigureStyle styleFromText(std::string_view text);

}  // namespace dualscope
