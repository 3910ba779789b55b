#pragma once

#include "desk/desk.h"

/// A running site's settings, as a desk gets them and hands them back. Password hashes and the
/// central database's connection string stay at the station, and stand-ins travel in their place.
/// Reading throws InputError.
namespace SiteMessage {

QJsonObject of(const SiteSettings &site, const DeskFacts &facts);
std::pair<SiteSettings, DeskFacts> read(const QJsonObject &message);

/// At the station: the settings that a desk wants, with the secrets that it left alone.
SiteSettings readEdit(const JsonReader &request, const SiteSettings &present);

} // namespace SiteMessage
