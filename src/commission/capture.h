#pragma once

#include "link/frames/exchange.h"
#include "site/sitesettings.h"

/// A link's frames as a text file: candump's log format for CAN, and for Modbus the like of it
/// under a line that describes the gensets. What fails throws InputError.
struct Capture
{
    /// One link and its gensets, with no place that could be opened.
    SiteSettings site;
    QList<WireFrame> frames;

    /// The site's accounts, hosts and so on are left out.
    static SiteSettings siteFor(const SiteSettings &site, const QString &linkId);
    static QByteArray headerOf(const SiteSettings &captureSite);
    static QByteArray lineOf(const WireFrame &frame);
    QByteArray toText() const;

    /// `name` is for messages, and user profiles are looked for in `folder`.
    static Capture fromText(const QByteArray &text, const QString &name, const QString &folder);
    static Capture load(const QString &path);
};
