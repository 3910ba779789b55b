#include "ui/messages/secretfield.h"

void SecretField::begin(const SecretPlace &present, const QString &example)
{
    m_present = present;
    setPlaceholderText(present.isEmpty() ? example : Tr::tr("Unchanged"));
}

SecretPlace SecretField::placeIn(const SiteSettings &site, const QString &name) const
{
    return isTyped() ? SecretPlace{.file = site.credentialFile(name)} : m_present;
}

void SecretField::checkUrl(MessageType type) const
{
    if (isTyped())
        checkedUrl(text().trimmed(), type);
}

void SecretField::store(Desk &desk, const QString &name) const
{
    if (isTyped())
        desk.storeSecret(name, text());
}
