#include "ui/dialogs/linkdialog.h"

#include "link/config/hostname.h"
#include "support/tr.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

QString gatewayAdviceText()
{
    return Tr::tr("Turn off retries and the read cache in the gateway's own settings. With either "
                  "on, one command can operate a breaker twice.");
}

LinkDialog::LinkDialog(SiteDocument &document, const QString &id, QWidget *parent)
    : SettingsDialog(document, Tr::tr("Link"), parent)
    , m_original(id.isEmpty() ? LinkSettings{} : *document.settings().link(id))
    , m_id(addField<QLineEdit>("id", Tr::tr("Name")))
    , m_type(addField<QComboBox>("type", Tr::tr("Type")))
    , m_place(addField<QComboBox>("place", Tr::tr("Port or adapter")))
    , m_host(addField<QLineEdit>("host", Tr::tr("Host")))
    , m_tcpPort(addField<QSpinBox>("tcpPort", Tr::tr("TCP port")))
    , m_baud(addField<QComboBox>("baud", Tr::tr("Baud rate")))
    , m_parity(addField<QComboBox>("parity", Tr::tr("Parity")))
    , m_stopBits(addField<QComboBox>("stopBits", Tr::tr("Stop bits")))
    , m_broker(*this, m_original.broker)
    , m_gatewayAdvice(new QLabel(gatewayAdviceText()))
{
    m_id->setText(id.isEmpty() ? document.settings().unusedId("link") : id);
    for (int type = 0; type < enumKeys(LinkType{}).size(); ++type)
        m_type->addItem(textOf(LinkType(type)));
    m_type->setCurrentIndex(int(m_original.type));
    m_place->setEditable(true);
    m_host->setText(m_original.host);
    m_tcpPort->setRange(1, 65535);
    m_tcpPort->setValue(m_original.tcpPort);
    for (QComboBox *box : {m_baud, m_stopBits})
        box->addItem(Tr::tr("Default"), 0);
    for (const int rate : baudRates())
        m_baud->addItem(QString::number(rate), rate);
    if (m_original.baud && !baudRates().contains(*m_original.baud))
        m_baud->addItem(QString::number(*m_original.baud), *m_original.baud);
    choose(m_baud, m_original.baud.value_or(0));
    for (const Parity parity : {Parity::None, Parity::Odd, Parity::Even})
        m_parity->addItem(textOf(parity));
    m_parity->setCurrentIndex(int(m_original.parity.value_or(Parity::None)));
    m_stopBits->addItems({"1", "2"});
    m_stopBits->setCurrentIndex(m_original.stopBits.value_or(0));

    m_timings = {{addField<QSpinBox>("timeout", Tr::tr("Reply timeout")), &LinkSettings::timeout},
                 {addField<QSpinBox>("gap", Tr::tr("Gap between requests")), &LinkSettings::gap},
                 {addField<QSpinBox>("interval", Tr::tr("Shortest poll interval")),
                  &LinkSettings::interval}};
    for (const auto &[box, member] : std::as_const(m_timings)) {
        box->setRange(-1, 3600000);
        box->setSuffix(" ms");
        box->setSpecialValueText(Tr::tr("Default"));
        box->setValue(int((m_original.*member).value_or(-1ms).count()));
    }
    m_gatewayAdvice->setObjectName("gatewayAdvice");
    m_gatewayAdvice->setWordWrap(true);
    m_form->addRow(m_gatewayAdvice);
    connect(m_type, &QComboBox::currentIndexChanged, this, &LinkDialog::showType);
    showType();
}

void LinkDialog::showType()
{
    const auto type = LinkType(m_type->currentIndex());
    const bool isOnNetwork = LinkSettings{.type = type}.isOnNetwork();
    const bool follows = type == LinkType::Mqtt;
    for (QWidget *field : m_broker.fields())
        m_form->setRowVisible(field, follows);
    for (const auto &[box, member] : std::as_const(m_timings))
        m_form->setRowVisible(box, !follows);
    m_form->setRowVisible(m_baud, !follows);
    m_form->setRowVisible(m_place, !isOnNetwork && !follows);
    m_form->setRowVisible(m_host, isOnNetwork);
    m_form->setRowVisible(m_tcpPort, isOnNetwork);
    m_form->setRowVisible(m_gatewayAdvice, isOnNetwork);
    m_form->setRowVisible(m_parity, type == LinkType::Rtu);
    m_form->setRowVisible(m_stopBits, type == LinkType::Rtu);

    m_adapters = type == LinkType::Can ? Adapters::canAdapters() : Adapters::serialPorts();
    m_place->clear();
    for (const Adapter &adapter : std::as_const(m_adapters)) {
        m_place->addItem(adapter.place);
        m_place->setItemData(m_place->count() - 1, adapter.description, Qt::ToolTipRole);
    }
    m_place->lineEdit()->setPlaceholderText(
        Tr::tr("None found. Plug the adapter in, or type its name."));
    if (type == m_original.type && !m_original.id.isEmpty())
        m_place->setCurrentText(m_original.place());
}

SiteSettings LinkDialog::edited() const
{
    LinkSettings link{m_id->text().trimmed(), LinkType(m_type->currentIndex())};
    const QString place = m_place->currentText().trimmed();
    if (link.isOnNetwork()) {
        link.host = bareHost(m_host->text().trimmed());
        link.tcpPort = m_tcpPort->value();
    } else {
        (link.type == LinkType::Rtu ? link.port : link.can) = place;
        link.serialNumber = place == m_original.place() ? m_original.serialNumber : QString();
        if (std::ranges::count(m_adapters, place, &Adapter::place) > 0)
            link.serialNumber = Adapters::ownSerialNumber(m_adapters, place);
    }
    if (m_baud->currentIndex() > 0)
        link.baud = m_baud->currentData().toInt();
    if (m_parity->currentIndex() > 0)
        link.parity = Parity(m_parity->currentIndex());
    if (m_stopBits->currentIndex() > 0)
        link.stopBits = m_stopBits->currentIndex();
    for (const auto &[box, member] : m_timings) {
        if (box->value() >= 0)
            link.*member = Millis(box->value());
    }

    if (link.type == LinkType::Mqtt)
        link = {.id = link.id, .type = link.type, .broker = m_broker.typed()};

    SiteSettings site = m_document.settings();
    if (!site.gensetsOn(m_original.id).isEmpty()
        && (link.type == LinkType::Mqtt) != (m_original.type == LinkType::Mqtt))
        throw InputError(
            Tr::tr("A link with gensets cannot change to or from MQTT. Add a new link instead."));
    if (m_original.id.isEmpty())
        site.links << link;
    else
        site.links[site.links.indexOf(m_original)] = link;
    for (GensetSettings &genset : site.gensets) {
        if (genset.link == m_original.id)
            genset.link = link.id;
    }
    return site;
}

SiteSettings LinkDialog::toTest(const SiteSettings &site) const
{
    const LinkSettings &link = *site.link(m_id->text().trimmed());
    return {.folder = site.folder,
            .links = {site.effective(link)},
            .gensets = site.gensetsOn(link.id).mid(0, 1)};
}
