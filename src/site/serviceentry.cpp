#include "site/serviceentry.h"

#include <algorithm>

ServiceEntry ServiceEntry::read(const JsonReader &json)
{
    constexpr int mostEntries = 1000000;
    ServiceEntry entry{json.integer("number", 0, mostEntries, 0),
                       json.text("genset"),
                       QDate::fromString(json.text("date"), Qt::ISODate),
                       json.has("hours") ? std::optional(json.number("hours", 0, 1e7))
                                         : std::nullopt,
                       json.text("kind", {}),
                       json.text("note", {}),
                       json.integer("corrects", 0, mostEntries, 0),
                       json.flag("withdraws"),
                       json.text("user", {}),
                       Utc(json.number("recorded", 0, 1e15, 0))};
    if (!entry.date.isValid())
        json.fail("date", notAllowedText(json.text("date"), {"2026-03-01"}));
    return entry;
}

QJsonObject ServiceEntry::toJson() const
{
    QJsonObject json{
        {"number", number},    {"genset", genset}, {"date", date.toString(Qt::ISODate)},
        {"kind", kind},        {"note", note},     {"user", user},
        {"recorded", recorded}};
    if (hours)
        json["hours"] = *hours;
    if (corrects != 0)
        json["corrects"] = corrects;
    if (withdraws)
        json["withdraws"] = true;
    return json;
}

int ServiceJournal::correctionOf(const ServiceEntry &entry) const
{
    const auto found = std::ranges::find(entries, entry.number, &ServiceEntry::corrects);
    return found == entries.cend() ? 0 : found->number;
}

bool ServiceJournal::stands(const ServiceEntry &entry) const
{
    return !entry.withdraws && correctionOf(entry) == 0;
}

QString ServiceJournal::statusText(const ServiceEntry &entry) const
{
    QStringList parts;
    if (entry.corrects != 0)
        parts << (entry.withdraws ? Tr::tr("Withdraws no. %1") : Tr::tr("Corrects no. %1"))
                     .arg(entry.corrects);
    if (const int later = correctionOf(entry); later != 0)
        parts << Tr::tr("Replaced by no. %1").arg(later);
    return parts.join("; ");
}

QStringList ServiceJournal::headings()
{
    return {Tr::tr("No."),  Tr::tr("Date"), Tr::tr("Genset"),     Tr::tr("Running hours"),
            Tr::tr("Work"), Tr::tr("User"), Tr::tr("Correction"), Tr::tr("Note")};
}

QStringList ServiceJournal::cellsOf(const ServiceEntry &entry, const QString &gensetName) const
{
    return {QString::number(entry.number),
            entry.date.toString(Qt::ISODate),
            gensetName,
            entry.hours ? QString::number(*entry.hours, 'g', 9) : QString(),
            entry.kind,
            entry.user,
            statusText(entry),
            entry.note};
}
