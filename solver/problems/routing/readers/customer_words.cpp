#include "solver/problems/routing/readers/customer_words.h"

#include <algorithm>
#include <array>
#include <cctype>
#include "solver/support/text.h"

namespace dualscope {

namespace {

/// Whole headings, in lower case, without their spaces, punctuation and units.
constexpr auto customerHeadings = std::to_array<std::pair<CustomerField, std::string_view>>({
    {CustomerField::Name,
     "name customer customername client clientname location site stop place city town label kunde ort nom nombre "
     "cliente"},
    {CustomerField::Number, "id no nr number node index custno customerno customerid customernumber nodeid"},
    {CustomerField::Role, "type kind role typ"},
    {CustomerField::X, "x xcoord xcoordinate coordx coordinatex xpos posx xposition xkoordinate east easting"},
    {CustomerField::Y, "y ycoord ycoordinate coordy coordinatey ypos posy yposition ykoordinate north northing"},
    {CustomerField::Demand, "demand demands load delivery bedarf nachfrage demande demanda domanda"},
    {CustomerField::Quantity,
     "quantity qty amount weight volume pallets parcels units menge gewicht quantité cantidad"},
    {CustomerField::Ready,
     "ready readytime earliest earliesttime earliestarrival earlieststart open opens opening openingtime opentime from "
     "timefrom start starttime twstart twearly twopen windowstart windowopen windowfrom timewindowstart von "
     "frühestens"},
    {CustomerField::Due,
     "due duedate duetime latest latesttime latestarrival lateststart close closes closing closingtime closetime to "
     "timeto "
     "until end endtime deadline twend twlate twclose windowend windowclose windowto timewindowend bis spätestens"},
    {CustomerField::Window, "window timewindow tw hours openinghours deliverywindow zeitfenster"},
    {CustomerField::Service,
     "service servicetime serviceduration serviceminutes duration stoptime unloading unloadingtime servicezeit dauer"},
    {CustomerField::Capacity, "capacity vehiclecapacity truckcapacity kapazität capacité capacidad"},
    {CustomerField::Vehicles, "vehicles numberofvehicles vehiclenumber trucks fleet fleetsize fahrzeuge"},
    {CustomerField::Degrees, "lat latitude lon lng longitude breitengrad längengrad"},
    {CustomerField::OtherRule,
     "pickup pickups pickupdemand backhaul backhauls prize releasetime maxdistance maxduration skills"},
    {CustomerField::Length, "length len width size länge breite longueur largo"},
});

/// In lower case, with a space for anything but letters and digits.
std::string lettersOf(const std::string& text) {
    std::string letters = lowerCase(text);
    for (char& letter : letters)
        if (const auto code = static_cast<unsigned char>(letter); code < 128 && std::isalnum(code) == 0) letter = ' ';
    return letters;
}

bool isAmong(std::string_view word, std::string_view list) {
    const auto all = words(list);
    return std::find(all.begin(), all.end(), word) != all.end();
}

bool hasWordAmong(const std::string& text, std::string_view list) {
    const std::string letters = lettersOf(text);
    const auto all = words(letters);
    return std::any_of(all.begin(), all.end(), [&](std::string_view word) { return isAmong(word, list); });
}

}  // namespace

CustomerField customerFieldOf(const std::string& heading) {
    const std::string letters = lettersOf(heading.substr(0, heading.find_first_of("([")));
    std::string key;
    for (const std::string_view word : words(letters))
        if (!isAmong(word, "in km m kg t min mins h s sec")) key += word;
    for (const auto& [field, list] : customerHeadings)
        if (isAmong(key, list)) return field;
    return CustomerField::Unknown;
}

bool namesOtherTimeUnit(const std::string& heading) {
    return hasWordAmong(heading, "h hr hrs hours std s sec seconds");
}

bool namesDepot(const std::string& text, bool alone) {
    const std::string letters = lettersOf(text);
    return (!alone || words(letters).size() == 1) &&
           hasWordAmong(text, "depot dépôt depósito deposito warehouse lager");
}

bool namesTotal(const std::string& text) { return hasWordAmong(text, "total totals sum summe gesamt"); }

}  // namespace dualscope
