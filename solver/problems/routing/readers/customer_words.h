#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace dualscope {

/// What a heading in a table of customers stands for.
enum class CustomerField : std::uint8_t {
    Unknown,
    Name,
    Number,
    Role,
    X,
    Y,
    Demand,
    Quantity,  ///< a demand, in a word that orders for cutting use too
    Ready,
    Due,
    Window,
    Service,
    Capacity,
    Vehicles,
    Degrees,    ///< a latitude or a longitude
    OtherRule,  ///< such as a pickup
    Length,     ///< the mark of an order for cutting
};

CustomerField customerFieldOf(const std::string& heading);
/// Such as "Service (h)", where minutes are expected.
bool namesOtherTimeUnit(const std::string& heading);
/// Such as "Depot" or "Main warehouse". With `alone`, the text has no other word.
bool namesDepot(const std::string& text, bool alone);
bool namesTotal(const std::string& text);

}  // namespace dualscope
