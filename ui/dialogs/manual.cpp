#include "ui/dialogs/manual.h"

#include "support/language.h"
#include "support/tr.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QVBoxLayout>

namespace {

class ManualBrowser : public QTextBrowser
{
public:
    QVariant loadResource(int type, const QUrl &name) override
    {
        QVariant data = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return data;
        const QImage picture = QImage::fromData(data.toByteArray());
        return picture.width() > pictureWidth
                   ? picture.scaledToWidth(pictureWidth, Qt::SmoothTransformation)
                   : picture;
    }

    static constexpr int pictureWidth = 900;

protected:
    // Qt gives Markdown's headings no anchors.
    void doSetSource(const QUrl &name, QTextDocument::ResourceType type) override
    {
        static const QRegularExpression punctuation("[^\\w -]",
                                                    QRegularExpression::UseUnicodePropertiesOption);
        // Or a table would be laid out again for each cell that is read into it.
        document()->setLayoutEnabled(false);
        QTextBrowser::doSetSource(name, type);
        addSpace();
        document()->setLayoutEnabled(true);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() > 0
                && block.text().toLower().remove(punctuation).replace(' ', '-')
                       == name.fragment()) {
                verticalScrollBar()->setValue(verticalScrollBar()->value()
                                              + cursorRect(QTextCursor(block)).top());
            }
        }
    }

private:
    void addSpace()
    {
        document()->setDocumentMargin(16);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextCursor cursor(block);
            QTextBlockFormat format = block.blockFormat();
            if (cursor.currentTable() || format.nonBreakableLines())
                continue;
            format.setTopMargin(format.headingLevel() > 0 ? 18 : 8);
            cursor.setBlockFormat(format);
        }
        for (QTextFrame *frame : document()->rootFrame()->childFrames()) {
            if (auto *table = qobject_cast<QTextTable *>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(4);
                format.setTopMargin(8);
                format.setBorderCollapse(true);
                table->setFormat(format);
            }
        }
    }
};

} // namespace

Manual::Manual(const QString &guide, QWidget *parent)
    : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Tr::tr("User manual"));
    resize(ManualBrowser::pictureWidth + 80, 660);
    auto *browser = new ManualBrowser;
    browser->setOpenExternalLinks(true);
    browser->setSource(QUrl("qrc:/manual/docs/" + guide
                            + (currentLanguage() == Language::Chinese ? ".zh-CN.md" : ".md")));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton *back = buttons->addButton(Tr::tr("Back"), QDialogButtonBox::ResetRole);
    back->setEnabled(false);
    connect(back, &QPushButton::clicked, browser, &QTextBrowser::backward);
    connect(browser, &QTextBrowser::backwardAvailable, back, &QPushButton::setEnabled);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(browser);
    layout->addWidget(buttons);
}
