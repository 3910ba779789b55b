#pragma once

#include "desk/desk.h"

#include <QLineEdit>

/// A URL or a password. The station keeps it and never gives it back, so it shows only that there
/// is one. Left empty, that one stays.
class SecretField : public QLineEdit
{
    Q_OBJECT

public:
    /// `example` shows while there is none.
    void begin(const SecretPlace &present, const QString &example = {});

    /// Where it will be, once it is stored under that name.
    SecretPlace placeIn(const SiteSettings &site, const QString &name) const;
    // These do nothing unless something was typed, and throw InputError.
    void checkUrl(MessageType type) const;
    void store(Desk &desk, const QString &name) const;

private:
    bool isTyped() const { return !text().trimmed().isEmpty(); }

    SecretPlace m_present;
};
